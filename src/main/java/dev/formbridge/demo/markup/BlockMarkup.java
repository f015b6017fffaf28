package dev.formbridge.demo.markup;

import dev.formbridge.discovery.NativeForm;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import tools.jackson.databind.JsonNode;

/** A form block as Squarespace serves it, before any script has run. */
public final class BlockMarkup {

    public enum Generation {
        CURRENT,
        HYBRID,
        LEGACY,
        NEWSLETTER
    }

    private BlockMarkup() {}

    public static String of(NativeForm form) {
        Generation generation = switch (form.kind()) {
            case FORM, GENERIC -> Generation.CURRENT;
            case LEGACY -> Generation.LEGACY;
            case NEWSLETTER -> Generation.NEWSLETTER;
        };
        return of(ContextJson.of(form), generation, form.lightbox() && generation == Generation.CURRENT);
    }

    /** A block from its context JSON, which also describes the generations that serve none. */
    public static String of(JsonNode context, Generation generation, boolean lightbox) {
        String formId = context.path("formId").asString();
        Document page = Document.createShell("");
        page.outputSettings().prettyPrint(false);
        Element content = page.body()
                .appendElement("div")
                .addClass("fe-block")
                .appendElement("div")
                .addClass("sqs-block")
                .addClass(generation == Generation.NEWSLETTER ? "sqs-block-newsletter" : "sqs-block-form")
                .id("block-" + formId)
                .appendElement("div")
                .addClass("sqs-block-content");
        if (generation == Generation.CURRENT || generation == Generation.HYBRID) {
            content.appendElement("script")
                    .attr("type", "application/json")
                    .id("form-context-" + formId)
                    .addClass("sqs-form-block-context")
                    .appendChild(new DataNode(context.toString().replace("<", "\\u003c")));
            // The hand-written technique waits for this to fill, which it never does.
            content.appendElement("div").id("form-submission-html-" + formId);
        }
        if (lightbox) {
            content.append("<div class=lightbox-handle-wrapper><button class=lightbox-handle>Open form</button></div>");
        }
        Element wrapper = content.appendElement("div").addClass("form-wrapper");
        if (generation != Generation.CURRENT) {
            wrapper.appendElement("div")
                    .addClass("form-inner-wrapper")
                    .attr("hidden", generation == Generation.HYBRID)
                    .appendChild(LegacyMarkup.form(context, generation == Generation.NEWSLETTER));
        }
        return page.body().html();
    }
}
