package dev.formbridge.health.checks;

import static dev.formbridge.support.site.NativeBlock.CONTACT;
import static dev.formbridge.support.site.NativeBlock.field;

import dev.formbridge.demo.markup.BlockMarkup.Generation;
import dev.formbridge.support.Answer;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** One table of edits to a page. The server's check and the real bridge must come to the same end for each. */
class RebindingTest extends SiteTest {

    /** {@code end} is a status with which the form works, or else the reason that both give for it not to. */
    private record Edit(String name, String html, String end) {

        Edit(String name, NativeBlock block, String end) {
            this(name, block.html(), end);
        }
    }

    private static final NativeBlock SIBLING = CONTACT.with("formId: 'sibling'");
    private static final String ASKS_FOR_MESSAGE = """
            options: ['Yes'],
            followUpQuestions: [{id: 'textarea-1', type: 'textarea', title: 'Message', condition: {value: 'Yes'}}]""";
    private static final String RECORD_END = """
            for (const state of ['ready', 'fallback', 'unavailable'])
              document.addEventListener('formbridge:' + state, (it) => { window.end ??= it.detail.reason ?? state });""";

    @Test
    void onEditsToAContactForm() {
        site.serve(PATH, CONTACT.html() + SIBLING.html());
        NativeBlock noMessage = CONTACT.without("textarea-1");
        agree(
                publishFromPage(CONTACT, Draft.CONTACT),
                new Edit("nothing", CONTACT, "ok"),
                new Edit("block made again", CONTACT.recreated(), "changed"),
                new Edit(
                        "field made again",
                        noMessage.plus(field("textarea-2", "title: ' <b>MESSAGE</b> '")),
                        "changed"),
                new Edit("retitled", noMessage.plus(field("textarea-1", "title: 'Notes'")), "changed"),
                new Edit(
                        "retitled and made again",
                        noMessage.plus(field("textarea-1", "title: 'Notes'")).recreated(),
                        "field-gone"),
                new Edit("retyped", noMessage.plus(field("text-2", "title: 'Message'")), "field-gone"),
                new Edit("made a follow-up question", noMessage.plus(field("radio-2", ASKS_FOR_MESSAGE)), "field-gone"),
                new Edit("field deleted", noMessage, "field-gone"),
                new Edit("optional field added", CONTACT.plus(field("text-2")), "changed"),
                new Edit("required field added", CONTACT.plus(field("text-2", "required: true")), "new-required"),
                new Edit("required hidden field added", CONTACT.plus(field("hidden-2", "required: true")), "ok"),
                new Edit("look-alike added", CONTACT.plus(field("textarea-2", "title: 'Message'")), "ok"),
                new Edit(
                        "look-alikes with new ids",
                        CONTACT.plus(field("textarea-2", "title: 'Message'")).recreated(),
                        "ambiguous"),
                new Edit(
                        "two newcomers fit",
                        CONTACT.recreated().html()
                                + CONTACT.recreated().recreated().html(),
                        "ambiguous"),
                new Edit(
                        "one of two newcomers fits",
                        noMessage.recreated().html()
                                + CONTACT.recreated().recreated().html(),
                        "changed"),
                new Edit("only the sibling is left", SIBLING, "native-missing"),
                new Edit(
                        "a newcomer in the footer",
                        "<footer>" + CONTACT.recreated().html() + "</footer>",
                        "native-missing"),
                new Edit("block deleted", "", "native-missing"),
                new Edit("turned into an older kind", CONTACT.as(Generation.LEGACY), "native-missing"));
    }

    @Test
    void onEditsToChoicesAndParts() {
        NativeBlock base = NativeBlock.of(field("name-1"), field("radio-1", "options: ['Web', 'Print']"));
        NativeBlock noRadio = base.without("radio-1");
        String followUp =
                "options: ['Web', 'Print'], followUpQuestions: [{id: 'text-3', type: 'text', title: 'Which?', required: %s, condition: {value: 'Web'}}]";
        agree(
                publish(
                        base,
                        Draft.EMPTY
                                .wire("first", "text", "name-1/first")
                                .wire("topic", "radio", "radio-1", Draft.options("Web", "Print"))),
                new Edit("reordered", noRadio.plus(field("radio-1", "options: ['Print', 'Web']")), "ok"),
                new Edit(
                        "option added", noRadio.plus(field("radio-1", "options: ['Web', 'Print', 'Film']")), "changed"),
                new Edit("option reworded", noRadio.plus(field("radio-1", "options: ['web', 'Print']")), "option-gone"),
                new Edit("optional follow-up", noRadio.plus(field("radio-1", followUp.formatted(false))), "changed"),
                new Edit(
                        "required follow-up", noRadio.plus(field("radio-1", followUp.formatted(true))), "new-required"),
                new Edit(
                        "half-filled name now required",
                        base.without("name-1").plus(field("name-1", "required: true")),
                        "new-required"));
    }

    @Test
    void onEditsToAnOlderBlock() {
        NativeBlock legacy = CONTACT.as(Generation.LEGACY);
        agree(
                publish(legacy, Draft.CONTACT),
                new Edit("upgraded by Squarespace", CONTACT, "ok"),
                new Edit("block made again", legacy.recreated(), "changed"),
                new Edit("required field added", legacy.plus(field("text-2", "required: true")), "new-required"));
    }

    private void agree(PublishedForm form, Edit... edits) {
        page.addInitScript(RECORD_END);
        var softly = new SoftAssertions();
        for (Edit edit : edits) {
            page.navigate(
                    site.serve(PATH, edit.html() + "<div data-formbridge='" + form.id() + "'></div>" + form.script()));
            Object inBrowser = page.waitForFunction("window.end").jsonValue();
            Answer check = api.post("/forms/" + form.id() + "/checks", "").expect(200);
            String onServer = check.text(check.text("/status").equals("broken") ? "/findings/0/code" : "/status");

            boolean works = List.of("ok", "changed").contains(edit.end());
            softly.assertThat(inBrowser).as("the bridge, for: " + edit.name()).isEqualTo(works ? "ready" : edit.end());
            softly.assertThat(onServer).as("the server, for: " + edit.name()).isEqualTo(edit.end());
        }
        softly.assertAll();
    }
}
