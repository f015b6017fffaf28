package dev.formbridge.site.web;

import dev.formbridge.common.JsonPatcher;
import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.site.Site;
import dev.formbridge.site.SiteDetails;
import dev.formbridge.site.Sites;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/sites")
class SiteApi {

    private final Sites sites;
    private final JsonPatcher patcher;

    SiteApi(Sites sites, JsonPatcher patcher) {
        this.sites = sites;
        this.patcher = patcher;
    }

    @PostMapping
    ResponseEntity<Site> create(@RequestBody SiteDetails details) {
        Site site = sites.create(details);
        return ResponseEntity.created(URI.create("/api/v1/sites/" + site.id())).body(site);
    }

    @GetMapping
    Page<Site> list(@RequestParam(required = false) @Nullable String q, Paging paging) {
        return sites.list(q, paging);
    }

    @GetMapping("/{id}")
    Site get(@PathVariable String id) {
        return sites.get(id);
    }

    @PatchMapping("/{id}")
    Site update(@PathVariable String id, @RequestBody ObjectNode patch) {
        return sites.update(id, current -> patcher.apply(patch, current, SiteDetails.class));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        sites.delete(id);
    }
}
