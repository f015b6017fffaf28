package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.Draft.THANKS;
import static dev.formbridge.support.site.Draft.options;
import static dev.formbridge.support.site.NativeBlock.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bridge asks of own markup, and what generated markup gives. */
class MarkupTest extends SiteTest {

    private CustomForm openOwn(NativeBlock block, Draft draft, String markup) {
        PublishedForm published = publish(block, draft.own());
        return visit(site.serve(PATH, block.html() + published.around(markup)), published);
    }

    @ParameterizedTest(name = "sent by {0}")
    @ValueSource(strings = {"click", "Enter"})
    void ownMarkupNeedsNoFormAndNoNames(String way) {
        CustomForm form = openOwn(NativeBlock.CONTACT, Draft.CONTACT, """
                <input id=fullName><input id=email><textarea id=message></textarea>
                <a href=/away data-formbridge-submit><b>Send</b></a>""");
        page.locator("#fullName").fill("Ada Lovelace");
        page.locator("#email").fill("ada@example.com");
        page.locator("#message").fill("Hello");

        if (way.equals("click")) {
            form.send();
        } else {
            page.locator("#email").press(way);
        }

        form.reaches("confirmed");
        assertPostedOnce(POSTED);
    }

    @Test
    void controlsMayBeNamedAfterTheFormsOwnMembers() {
        String shadows = "<input type=hidden name="
                + String.join(
                        "><input type=hidden name=",
                        "reset",
                        "closest",
                        "dataset",
                        "submit",
                        "elements",
                        "action",
                        "length",
                        "id",
                        "focus")
                + ">";
        CustomForm form = openOwn(
                NativeBlock.of(field("text-1")),
                Draft.EMPTY.wire("style", "text", "text-1", "required: true, validate: 'blur'"),
                "<form data-formbridge-validate=blur><input name=style>" + shadows + "<input type=submit></form>");

        form.input("style").focus();
        form.input("style").blur();
        form.marks("style", word("required")).box().locator("form").dispatchEvent("click");
        form.fill("style: 'Modern'").send().reaches("confirmed");

        expect(form.input("style")).isHidden();
        assertPostedOnce("'text-1': 'Modern'");
        page.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', {persisted: true}))");
        expect(form.reaches("ready").input("style")).hasValue("");
    }

    @Test
    void ownMarkupThatLacksAMappedFieldGivesWayToTheNativeForm() {
        CustomForm form = openOwn(NativeBlock.CONTACT, Draft.CONTACT, "<input name=fullName><input name=email>");

        expect(form.reaches("fallback").box()).isHidden();
        expect(nativeButton()).isVisible();
    }

    @Test
    void aRequiredBoxThatGoesNowhereIsStillRequired() {
        String markup =
                Draft.CONTACT.plainMarkup().replace("<button", "<input type=checkbox name=terms required><button");
        CustomForm form = openOwn(NativeBlock.CONTACT, Draft.CONTACT, markup);

        form.fill(ANSWERS).send().marks("terms", word("required"));
        form.fill("terms: true").send().reaches("confirmed");

        assertPostedOnce(POSTED);
    }

    @Test
    @Tag("core")
    void generatedMarkupIsAccessibleInEveryStateAndTakesTheSitesFontAndColour() {
        var block = NativeBlock.CONTACT.plus(field("radio-1", "options: ['A', 'B']"));
        PublishedForm published =
                publish(block, Draft.CONTACT.wire("plan", "radio", "radio-1", options("A", "B"), "required: true"));
        String look = "<style>body { font-family: monospace; color: rgb(20, 40, 60) }</style>";
        CustomForm form = visit(site.serve(PATH, look + block.html() + published.snippet()), published);

        expect(form.input("email")).hasAttribute("autocomplete", "email");
        expect(form.input("email")).hasCSS("font-family", "monospace");
        expect(form.input("email")).hasCSS("color", "rgb(20, 40, 60)");

        form.send().marks("fullName", word("required")).marks("plan", word("required"));
        expect(form.input("fullName")).isFocused();
        assertAccessible(page, published.selector());

        form.fill(ANSWERS).fill("plan: 'B'");
        expect(form.box().locator("[aria-invalid=true]")).hasCount(0);
        form.send().reaches("confirmed");
        expect(form.box().locator(":focus")).hasText(THANKS);
        assertAccessible(page, published.selector());
    }

    @Test
    void theScriptIsAGuestWithOneGlobalNoStorageAndNoAnswerSentHome() {
        PublishedForm published = publish(NativeBlock.CONTACT, Draft.CONTACT);
        List<String> sentHome = new ArrayList<>();
        page.onRequest(request -> {
            if (request.url().startsWith(url(""))) {
                sentHome.add(request.url() + " " + request.postData());
            }
        });
        String before = "<script>const globalsBefore = Object.keys(window)</script>";

        CustomForm form = visit(site.serve(PATH, NativeBlock.CONTACT.html() + before + published.script()), published);
        form.fill(ANSWERS).send().reaches("confirmed");

        assertThat(page.evaluate("Object.keys(window).filter((key) => !globalsBefore.includes(key)).join()"))
                .isEqualTo("Formbridge");
        assertThat(page.evaluate("localStorage.length + sessionStorage.length")).isEqualTo(0);
        assertThat(context.cookies()).isEmpty();
        assertThat(String.join("\n", sentHome)).contains("/embed/").doesNotContain("Lovelace", "ada@", "Hello");
    }
}
