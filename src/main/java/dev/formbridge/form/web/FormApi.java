package dev.formbridge.form.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.formbridge.common.JsonPatcher;
import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.form.Form;
import dev.formbridge.form.FormDetails;
import dev.formbridge.form.FormImporter;
import dev.formbridge.form.Forms;
import dev.formbridge.form.NewForm;
import dev.formbridge.form.Snippets;
import dev.formbridge.form.Version;
import dev.formbridge.form.Versions;
import dev.formbridge.form.definition.Definition;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1")
class FormApi {

    record Publication(@Nullable String note) {}

    record LiveChoice(
            @JsonProperty(required = true) @Nullable Integer version) {}

    private final Forms forms;
    private final FormImporter importer;
    private final Versions versions;
    private final Snippets snippets;
    private final JsonPatcher patcher;

    FormApi(Forms forms, FormImporter importer, Versions versions, Snippets snippets, JsonPatcher patcher) {
        this.forms = forms;
        this.importer = importer;
        this.versions = versions;
        this.snippets = snippets;
        this.patcher = patcher;
    }

    @PostMapping("/sites/{siteId}/forms")
    ResponseEntity<FormJson> create(@PathVariable String siteId, @RequestBody NewForm request) {
        Form form = importer.create(siteId, request);
        return answer(ResponseEntity.created(URI.create("/api/v1/forms/" + form.id())), form);
    }

    @GetMapping("/sites/{siteId}/forms")
    Page<FormJson> list(
            @PathVariable String siteId, @RequestParam(required = false) @Nullable String q, Paging paging) {
        return forms.list(siteId, q, paging).map(form -> FormJson.of(form, snippets));
    }

    @GetMapping("/forms/{id}")
    ResponseEntity<FormJson> get(@PathVariable String id) {
        return answer(ResponseEntity.ok(), forms.get(id));
    }

    @PatchMapping("/forms/{id}")
    ResponseEntity<FormJson> update(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestBody ObjectNode patch) {
        Form form = forms.update(
                id, Revisions.expectedBy(ifMatch), current -> patcher.apply(patch, current, FormDetails.class));
        return answer(ResponseEntity.ok(), form);
    }

    @DeleteMapping("/forms/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        forms.delete(id);
    }

    @PutMapping("/forms/{id}/draft")
    ResponseEntity<FormJson> saveDraft(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestBody Definition draft) {
        return answer(ResponseEntity.ok(), forms.changeDraft(id, Revisions.expectedBy(ifMatch), form -> draft));
    }

    @PostMapping("/forms/{id}/versions")
    ResponseEntity<Version> publish(
            @PathVariable String id,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch,
            @RequestBody(required = false) @Nullable Publication publication) {
        Version version =
                versions.publish(id, Revisions.expectedBy(ifMatch), publication == null ? null : publication.note());
        return ResponseEntity.created(URI.create(version.url())).body(version);
    }

    @GetMapping("/forms/{id}/versions")
    Page<Version> versions(@PathVariable String id, Paging paging) {
        return versions.list(id, paging);
    }

    @PutMapping("/forms/{id}/live")
    ResponseEntity<FormJson> goLive(@PathVariable String id, @RequestBody LiveChoice choice) {
        return answer(ResponseEntity.ok(), versions.goLive(id, choice.version()));
    }

    private ResponseEntity<FormJson> answer(ResponseEntity.BodyBuilder status, Form form) {
        return status.eTag(Revisions.tagOf(form)).body(FormJson.of(form, snippets));
    }
}
