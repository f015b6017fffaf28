package dev.formbridge.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.common.Ids;
import dev.formbridge.support.Answer;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Blocks;
import dev.formbridge.support.site.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ScriptAddressesTest extends AppTest {

    private String siteId;
    private String id;

    @BeforeEach
    void createForm() {
        siteId = api.createSite("Client", "client.example");
        id = Blocks.createForm(api, siteId, "Contact");
    }

    private void draft(String thanks) {
        ObjectNode draft = (ObjectNode) api.get("/forms/" + id).json().get("draft");
        draft.putObject("success").put("html", thanks);
        api.put("/forms/" + id + "/draft", draft).expect(200);
    }

    private Answer publish(String thanks) {
        draft(thanks);
        return api.post("/forms/" + id + "/versions", Map.of()).expect(201);
    }

    private Answer live(String... headers) {
        return anonymous().get("/embed/" + id + ".js", headers);
    }

    private Answer pinned(int number) {
        return anonymous().get("/embed/" + id + "/v" + number + ".js");
    }

    @Test
    void anUnknownOrUnpublishedFormIsNotFound() {
        live().expect(404);
        pinned(1).expect(404);
        anonymous().get("/embed/" + Ids.next() + ".js").expect(404);
    }

    @Test
    void bothAddressesArePublicAndCacheable() {
        publish("First");

        assertThat(live().header("Cache-Control")).contains("max-age=60", "stale-while-revalidate", "stale-if-error");
        assertThat(pinned(1).header("Cache-Control")).contains("max-age=31536000", "immutable");
        for (Answer script : List.of(live().expect(200), pinned(1).expect(200))) {
            assertThat(script.header("Content-Type")).startsWith("text/javascript");
            assertThat(script.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(script.header("Access-Control-Allow-Origin")).isEqualTo("*");
            assertThat(script.header("Cross-Origin-Resource-Policy")).isEqualTo("cross-origin");
            assertThat(script.header("Set-Cookie")).isNull();
        }
        live("If-None-Match", live().header("ETag")).expect(304);
    }

    @Test
    void theLiveAddressFollowsPublishingRollingBackAndPausingButNeverTheDraft() {
        publish("First thanks");
        draft("Second thanks");
        assertThat(live().body()).contains("First thanks");

        publish("Second thanks");
        assertThat(live().body()).contains("Second thanks");

        api.put("/forms/" + id + "/live", Map.of("version", 1)).expect(200);
        assertThat(live().body()).contains("First thanks");

        api.put("/forms/" + id + "/live", Json.object("version: null")).expect(200);
        assertThat(live().expect(200).body()).matches("/\\*[^*]*\\*/\\s*");
    }

    @Test
    void aPinnedScriptKeepsItsBytesAndMatchesItsHash() {
        Answer version = publish("Merci, Zoë");
        String before = pinned(1).body();

        publish("Second thanks");

        assertThat(pinned(1).body()).isEqualTo(before);
        assertThat(version.text("/integrity")).isEqualTo(pinned(1).integrity());
        assertThat(version.text("/url")).isEqualTo(url("/embed/" + id + "/v1.js"));
    }

    @Test
    void successMarkupIsPublishedSanitised() {
        publish("<p onclick=\"steal()\">Thanks</p><script>steal()</script>");

        assertThat(live().body()).contains("<p>Thanks</p>").doesNotContain("steal");
    }

    @Test
    void theScriptsOfADeletedSiteAreGone() {
        publish("First");
        live().expect(200);
        pinned(1).expect(200);

        api.delete("/sites/" + siteId).expect(204);

        live().expect(404);
        pinned(1).expect(404);
    }
}
