package dev.formbridge.support.site;

import static dev.formbridge.support.site.Json.object;

import dev.formbridge.demo.markup.BlockMarkup;
import dev.formbridge.demo.markup.BlockMarkup.Generation;
import dev.formbridge.demo.markup.RegionFormats;
import dev.formbridge.discovery.NativeForm.Region;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.databind.node.ObjectNode;

/** A Squarespace form block for a test page. Each change gives a new block, as an edit by the client would. */
public record NativeBlock(ObjectNode context, Generation generation, boolean lightbox) {

    /** name-1 and email-1, both required, and textarea-1. */
    public static final NativeBlock CONTACT = of(
            field("name-1", "title: 'Name', required: true"),
            field("email-1", "title: 'Email', required: true"),
            field("textarea-1", "title: 'Message'"));

    /** A current block on a site in the United States. */
    public static NativeBlock of(ObjectNode... fields) {
        ObjectNode context = object("""
                formId: 'form-1', formName: 'Contact', formSubmitButtonText: 'Send', formFields: [],
                formSubmissionMessage: {html: '<p>Thank you.</p>'}""");
        return new NativeBlock(context, Generation.CURRENT, false)
                .inCountry("US")
                .plus(fields);
    }

    /** A field whose type is the start of its id, with more of the context's keys if needed. */
    public static ObjectNode field(String id, String... properties) {
        return object("")
                .put("id", id)
                .put("type", id.substring(0, id.indexOf('-')))
                .put("title", id)
                .setAll(object(String.join(",", properties)));
    }

    public NativeBlock plus(ObjectNode... fields) {
        return edit(copy -> copy.withArrayProperty("formFields").addAll(List.of(fields)));
    }

    public NativeBlock without(String fieldId) {
        return edit(copy -> copy.withArrayProperty("formFields")
                .removeIf(field -> field.path("id").asString().equals(fieldId)));
    }

    /** Sets keys of the context, such as {@code captchaEnabled: true}. */
    public NativeBlock with(String properties) {
        return edit(copy -> copy.setAll(object(properties)));
    }

    /** The block deleted and made again: the same fields, and every id new. */
    public NativeBlock recreated() {
        return edit(copy -> {
            copy.put("formId", copy.path("formId").asString() + "-new");
            copy.path("formFields")
                    .forEach(field ->
                            ((ObjectNode) field).put("id", field.path("id").asString() + "-new"));
        });
    }

    /** Sites in Japan write the surname first. */
    public NativeBlock inCountry(String code) {
        var region = new Region("", code, code.equals("JP"), List.of(), List.of());
        return edit(copy -> copy.set("formFieldFormats", RegionFormats.of(region)));
    }

    public NativeBlock as(Generation other) {
        return new NativeBlock(context, other, lightbox);
    }

    public NativeBlock inLightbox() {
        return new NativeBlock(context, generation, true);
    }

    public String id() {
        return context.path("formId").asString();
    }

    public String html() {
        return BlockMarkup.of(context, generation, lightbox);
    }

    private NativeBlock edit(Consumer<ObjectNode> change) {
        ObjectNode copy = context.deepCopy();
        change.accept(copy);
        return new NativeBlock(copy, generation, lightbox);
    }
}
