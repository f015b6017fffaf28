package dev.formbridge.generic;

import dev.formbridge.support.Answer;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.Json;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** Forms that are not Squarespace's, set up as staff would: from their rendered HTML. */
abstract class GenericTest extends SiteTest {

    protected static final String SIGNALS = "success: '.thanks', error: '.problem'";

    /** Publishes the automatic draft with a target, and with {@code more} keys of a definition. */
    protected PublishedForm publishFrom(String renderedHtml, String target, String more) {
        Answer created = api.post(
                        "/sites/" + siteId + "/forms", Map.of("pageUrl", site.url(PATH), "html", renderedHtml))
                .expect(201);
        String id = created.text("/id");
        ObjectNode draft = (ObjectNode) created.json().get("draft");
        draft.set("target", Json.object(target));
        draft.setAll(Json.object(more));
        api.put("/forms/" + id + "/draft", draft).expect(200);
        api.post("/forms/" + id + "/versions", Map.of()).expect(201);
        return new PublishedForm(id, created.text("/embedUrl"), Draft.CONTACT);
    }
}
