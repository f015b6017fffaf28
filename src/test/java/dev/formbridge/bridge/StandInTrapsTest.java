package dev.formbridge.bridge;

import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.ADDRESS_FORMATS;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import dev.formbridge.support.site.TestSite;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The stand-in is worth testing against only if it has Squarespace's traps. No bridge runs here. */
class StandInTrapsTest extends SiteTest {

    private void openNative(NativeBlock block) {
        page.navigate(site.serve(PATH, block.html()));
        expect(nativeButton()).isVisible();
    }

    private void sendNative(String endsAs) {
        nativeButton().click();
        expect(nativeButton()).hasClass(Pattern.compile(endsAs));
    }

    @Test
    @Tag("core")
    void assigningToValueIsNotPosted() {
        openNative(NativeBlock.of(field("text-1"), field("text-2")));

        page.locator("#text-2-field").pressSequentially("typed");
        page.locator("#text-1-field").evaluate("""
                el => {
                  el.value = 'assigned';
                  for (const type of ['input', 'change']) el.dispatchEvent(new Event(type, {bubbles: true}));
                }""");
        sendNative("submitted|success");

        assertPostedOnce("'text-1': '', 'text-2': 'typed'");
    }

    @Test
    void twoClicksPostTwiceTheHoneypotIsPostedAndTheSubmissionDivNeverFills() {
        openNative(NativeBlock.CONTACT);
        page.locator("[aria-hidden]").evaluate("wrapper => wrapper.hidden = false");
        page.locator("#message-field").fill("a robot");

        nativeButton().evaluate("button => { button.click(); button.click() }");

        expect(page.locator(".react-form-post-submit")).isVisible();
        assertThat(site.posts()).map(TestSite.Post::honeypot).containsExactly("a robot", "a robot");
        assertThat(page.locator("#form-submission-html-form-1").innerHTML()).isEmpty();
    }

    @Test
    void masksChangeDataAndOldErrorsOutliveASuccess() {
        site.plan(SAVE, Reply.fieldError("number-1", "Too many."));
        openNative(NativeBlock.of(field("number-1"), field("phone-1")));

        page.locator("#number-1-field").fill("1,5");
        page.locator("#phone-1-input-field").fill("+1 415 555 0123");
        sendNative("error");
        sendNative("submitted|success");

        assertLastPostHas("'number-1': '15', 'phone-1': ['', '141', '555', '50123', 'US']");
        expect(page.locator("#number-1-error")).hasText("Too many.");
    }

    @Test
    void aCountrysAnswerErasesWhatWasTypedMeanwhile() {
        Reply format = TestSite.addressFormat("GB").held();
        site.plan(ADDRESS_FORMATS, format);
        openNative(NativeBlock.of(field("address-1"), field("text-1")));

        page.locator("#address-1-country-field").selectOption("GB");
        page.locator("#text-1-field").fill("typed meanwhile");
        format.release();

        expect(page.locator("#text-1-field")).hasValue("");
    }
}
