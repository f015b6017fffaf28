package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.Draft.THANKS;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.CAPTCHA;
import static dev.formbridge.support.site.TestSite.KEY;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way in which a submission fails, and what the visitor is then told. */
class OutcomesTest extends SiteTest {

    private static final Draft IMPATIENT = Draft.CONTACT.with("""
            timeoutSeconds: 2, contact: {email: 'hello@studio.example', phone: '+44 (0)20 7946 0958'}""");

    static Stream<Arguments> failures() {
        return Stream.of(
                arguments("a 500", SAVE, Reply.status(500)),
                arguments("a dropped connection", SAVE, Reply.DROPPED),
                arguments("a refused reCAPTCHA", SAVE, Reply.json(401, "{error: 'Captcha failed.'}")),
                arguments("a failure with no native message", KEY, Reply.json(200, "{}")));
    }

    @Tag("core")
    @ParameterizedTest(name = "{0}")
    @MethodSource("failures")
    void aFailureIsSaidTheAnswersAreKeptAndARetryDelivers(String failure, String path, Reply reply) {
        site.plan(path, reply);
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT);

        form.fill(ANSWERS).send().reaches("rejected");

        expect(form.alert()).containsText(word("rejected"));
        expect(form.input("message")).hasValue("Hello");
        form.send().reaches("confirmed");
        assertLastPostHas(POSTED);
    }

    @Test
    @Tag("core")
    void aFieldErrorShowsOnItsInputAndIsNotRepeatedForALaterFailure() {
        site.plan(SAVE, Reply.fieldError("email-1", "Not that address."));
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT);

        form.fill(ANSWERS).send().reaches("rejected").marks("email", "Not that address.");
        expect(form.alert()).containsText("Not that address.");
        expect(form.input("email")).isFocused();

        site.plan(KEY, Reply.json(200, "{}"));
        form.send();
        awaitRequests(KEY, 2);
        expect(form.reaches("rejected").box()).not().containsText("Not that address.");

        form.fill("email: 'other@example.com'").send().reaches("confirmed");
        assertLastPostHas("'email-1': {emailAddress: 'other@example.com'}");
    }

    @Test
    void anErrorOnAPartMarksThatPartsInputAloneEvenWhenItIsRepeated() {
        Reply surname = Reply.fieldError("name-1.Last", "Letters only.");
        site.plan(SAVE, surname, surname, Reply.fieldError("address-1.Zip", "No such code."));
        CustomForm form = open(
                NativeBlock.of(field("name-1"), field("address-1")),
                Draft.EMPTY
                        .wire("first", "text", "name-1/first")
                        .wire("last", "text", "name-1/last")
                        .wire("city", "text", "address-1/city")
                        .wire("zip", "text", "address-1/zip"));
        form.fill("first: 'Ada', last: 'L0', city: 'Reno', zip: '1'");

        for (String[] error : new String[][] {{"last", "Letters"}, {"last", "Letters"}, {"zip", "No such code."}}) {
            form.send().reaches("rejected").marks(error[0], error[1]);
            expect(form.box().locator("[aria-invalid=true]")).hasCount(1);
        }
        assertThat(site.posts()).hasSize(3);
    }

    @Test
    @Tag("core")
    void silenceEndsAsUnconfirmedARetryPostsNothingMoreAndALateAnswerSettlesIt() {
        Reply late = Reply.ACCEPTED.held();
        site.plan(SAVE, late);
        CustomForm form = open(NativeBlock.CONTACT, IMPATIENT);

        form.fill(ANSWERS).send().reaches("unconfirmed");

        expect(form.alert()).containsText(word("unconfirmed"));
        expect(form.alert().locator("[href^='mailto:hello@studio.example']")).isVisible();
        form.send().reaches("sending");
        late.release();
        form.reaches("confirmed");
        assertPostedOnce(POSTED);
    }

    @Test
    void withReCaptchaBlockedTheVisitorGetsAnEmailHoldingTheAnswersButNoSecret() {
        site.plan(CAPTCHA, Reply.status(404));
        CustomForm form = open(
                NativeBlock.CONTACT.with("captchaEnabled: true").plus(field("password-1")),
                IMPATIENT.wire("pin", "text", "password-1", "secret: true"));

        form.fill(ANSWERS).fill("message: 'a+b & c\\n#2', pin: 'hunter2'").send();

        expect(form.reaches("unavailable").alert()).containsText(word("unavailable"));
        String mail = form.alert().locator("[href^='mailto:']").getAttribute("href");
        assertThat(mail).startsWith("mailto:hello@studio.example?").doesNotContain("+", "hunter2");
        assertThat(URLDecoder.decode(mail, StandardCharsets.UTF_8))
                .contains("fullName: Ada Lovelace\r\n", "message: a+b & c\r\n#2");
        expect(form.alert().locator("[href='tel:+442079460958']")).isVisible();
        assertThat(site.posts()).isEmpty();
    }

    @Test
    void ownMarkupWithNoNativeFormSaysSoBeforeAnythingIsTyped() {
        PublishedForm published = publish(NativeBlock.CONTACT, IMPATIENT.own());

        CustomForm form = visit(site.serve(PATH, published.snippet()), published);

        expect(form.reaches("unavailable").alert().locator("[href^='mailto:']")).isVisible();
    }

    @Test
    void timeoutAsSuccessThanksForSilenceButNeverForARefusal() {
        Reply lateRefusal = Reply.status(500).held();
        site.plan(SAVE, Reply.status(500), lateRefusal);
        CustomForm form = open(NativeBlock.CONTACT, IMPATIENT.with("timeoutAsSuccess: true"));

        form.fill(ANSWERS).send().reaches("rejected");
        page.waitForTimeout(2200);
        form.reaches("rejected").send().reaches("confirmed");
        lateRefusal.release();

        expect(form.reaches("rejected").box()).not().containsText(THANKS);
        expect(form.input("message")).isVisible();
    }
}
