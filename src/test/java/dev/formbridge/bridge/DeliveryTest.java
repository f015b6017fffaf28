package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.Draft.THANKS;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.CAPTCHA;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the visitor's click to the thank-you. */
@Tag("core")
class DeliveryTest extends SiteTest {

    private static final String RECORD_EVENTS = """
            window.events = [];
            for (const state of ['ready', 'sending', 'confirmed', 'rejected'])
              document.addEventListener('formbridge:' + state, (it) => events.push(it.type + JSON.stringify(it.detail)));""";

    @ParameterizedTest(name = "own markup: {0}")
    @ValueSource(booleans = {false, true})
    void theAnswersArePostedExactlyAndTheNativeFormIsNeverSeen(boolean own) {
        CustomForm form = open(NativeBlock.CONTACT, own ? Draft.CONTACT.own() : Draft.CONTACT);

        form.fill("fullName: \"Zoë O'Neil\", email: 'zoe@example.com', message: 'One\\nTwo: 你好 & <b>'");
        form.send().reaches("confirmed");

        assertPostedOnce("""
                'name-1': ['Zoë', "O'Neil"], 'email-1': {emailAddress: 'zoe@example.com'},
                'textarea-1': 'One\\nTwo: 你好 & <b>'""");
        assertThat(site.posts().get(0).honeypot()).isEmpty();
        expect(form.box().getByText(THANKS)).isVisible();
        expect(form.input("email")).isHidden();
        expect(nativeButton()).isHidden();
    }

    @Test
    void twoScriptTagsAndTwoClicksPostOnceAndTheEventsHoldNoAnswers() {
        PublishedForm published = publish(NativeBlock.CONTACT, Draft.CONTACT);
        String html = NativeBlock.CONTACT.html() + "<script>" + RECORD_EVENTS + "</script>";
        CustomForm form = visit(site.serve(PATH, html + published.script(), published.script()), published);

        form.fill(ANSWERS).button().evaluate("button => { button.click(); button.click() }");

        expect(page.locator(".react-form-post-submit")).isAttached();
        assertPostedOnce(POSTED);
        assertThat(page.evaluate("events.join(' ')"))
                .isEqualTo("formbridge:ready{} formbridge:sending{} formbridge:confirmed{}");
    }

    @Test
    void theThankYouWaitsForSquarespaceAndThenForNothingElse() {
        Reply answer = Reply.ACCEPTED.held();
        site.plan(SAVE, answer);
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT).fill(ANSWERS);
        page.evaluate("""
                document.addEventListener('formbridge:confirmed',
                  () => window.classAtThanks = document.querySelector('.form-submit-button').className)""");

        form.send();
        awaitRequests(SAVE, 1);
        form.reaches("sending");
        expect(form.button()).hasAttribute("aria-busy", "true");
        answer.release();

        form.reaches("confirmed");
        assertThat(page.evaluate("classAtThanks")).asString().endsWith(" submitted");
    }

    @Test
    void theFormShowsBeforeReactMountsAndASubmitWaitsForIt() {
        Reply captcha = Reply.of("text/javascript", "").held();
        site.plan(CAPTCHA, captcha);
        CustomForm form = open(NativeBlock.CONTACT.with("captchaEnabled: true"), Draft.CONTACT);

        form.fill(ANSWERS).send().reaches("sending");
        expect(nativeButton()).hasCount(0);
        captcha.release();

        form.reaches("confirmed");
        assertPostedOnce(POSTED);
    }

    @Test
    void missingAndMalformedAnswersAreMarkedAndNothingIsPosted() {
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT.own());

        form.fill("fullName: '  ', email: 'not an address'").send();

        form.marks("fullName", word("required")).marks("email", word("invalidEmail"));
        expect(form.input("fullName")).isFocused();
        form.fill(ANSWERS).send().reaches("confirmed");
        assertPostedOnce(POSTED);
    }

    @Test
    void aFormThatSquarespaceRedirectsIsConfirmedBeforeItLeaves() {
        String next = site.serve("/thanks", "Next page");
        CustomForm form = open(NativeBlock.CONTACT.with("successRedirect: '/thanks'"), Draft.CONTACT);
        form.fill(ANSWERS);
        page.evaluate("document.addEventListener('formbridge:confirmed', () => sessionStorage.confirmed = 'yes')");

        form.send();

        page.waitForURL(next);
        assertThat(page.evaluate("sessionStorage.confirmed")).isEqualTo("yes");
        assertPostedOnce(POSTED);
    }

    @Test
    void withNoScriptTheNativeFormIsTheOnlyForm() {
        var unreachable = new PublishedForm("gone", site.url("/embed/gone.js"), Draft.CONTACT.own());

        CustomForm form = open(NativeBlock.CONTACT, unreachable);

        expect(nativeButton()).isVisible();
        expect(form.box()).isHidden();
    }

    @Test
    void anAutomaticDraftDeliversWithNoEditing() {
        var block = NativeBlock.CONTACT.plus(field("radio-1", "options: ['Yes', 'No']"), field("phone-1"));
        var created = api.post("/sites/" + siteId + "/forms", Map.of("pageUrl", site.serve(PATH, block.html())));
        api.post("/forms/" + created.text("/id") + "/versions", Map.of()).expect(201);
        var published = new PublishedForm(created.text("/id"), created.text("/embedUrl"), Draft.EMPTY);
        CustomForm form = visit(site.serve(PATH, block.html() + created.text("/snippet")), published);

        form.box().locator("[autocomplete=given-name]").fill("Ada");
        form.box().locator("[autocomplete=family-name]").fill("Lovelace");
        form.box().locator("[autocomplete=email]").fill("ada@example.com");
        form.box().getByLabel("Message").fill("Hello");
        form.box().locator("[value=No]").check();
        form.box().locator("[type=tel]").fill("415 555 0123");
        form.send().reaches("confirmed");

        assertPostedOnce(POSTED + ", 'radio-1': 'No', 'phone-1': ['', '415', '555', '0123', 'US']");
    }
}
