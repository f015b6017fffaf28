package dev.formbridge.bridge;

import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that come and go without a load. */
class NavigationTest extends SiteTest {

    /** Keeps a count of the listeners and observers that the embed script holds. */
    private static final String COUNT_LISTENERS = """
            <script>
              const held = new Set();
              const isBridge = () => new Error().stack.includes('/embed/');
              const {addEventListener: add, removeEventListener: remove} = EventTarget.prototype;
              Object.assign(EventTarget.prototype, {
                addEventListener(type, listener, options) {
                  if (isBridge()) held.add({target: this, type, listener});
                  add.call(this ?? window, type, listener, options);
                },
                removeEventListener(type, listener, options) {
                  for (const it of held) if (it.target === this && it.type === type && it.listener === listener) held.delete(it);
                  remove.call(this ?? window, type, listener, options);
                },
              });
              const {observe, disconnect} = MutationObserver.prototype;
              Object.assign(MutationObserver.prototype, {
                observe(...args) { if (isBridge()) held.add(this); observe.apply(this, args) },
                disconnect() { held.delete(this); disconnect.call(this) },
              });
            </script>""";

    private void follow(String path) {
        page.locator("a[href='" + path + "']").click();
        expect(page.locator("a[href='" + path + "']")).hasCount(0);
    }

    @ParameterizedTest(name = "own markup: {0}")
    @ValueSource(booleans = {false, true})
    void ajaxNavigationAwayAndBackMountsAgainAndLeavesNoListenerOver(boolean own) {
        site.plan(SAVE, Reply.status(500));
        PublishedForm published = publish(NativeBlock.CONTACT, own ? Draft.CONTACT.own() : Draft.CONTACT);
        site.serve(PATH, NativeBlock.CONTACT.html() + published.snippet() + "<a data-ajax href=/about>About</a>");
        String about =
                site.serve("/about", "<a data-ajax href=/contact>Contact</a>", COUNT_LISTENERS + published.script());
        CustomForm form = visit(about, published);
        page.waitForFunction("window.Formbridge && document.readyState === 'complete'");
        int idle = (Integer) page.evaluate("held.size");

        follow(PATH);
        form.fill(ANSWERS).send().reaches("rejected");
        assertThat((Integer) page.evaluate("held.size")).isGreaterThan(idle);
        follow("/about");
        assertThat(page.evaluate("held.size")).isEqualTo(idle);

        follow(PATH);
        form.reaches("ready").fill(ANSWERS).send().reaches("confirmed");
        assertThat(site.posts()).hasSize(2);
        assertLastPostHas(POSTED);
    }

    /** Playwright turns the browser's cache of pages off, so its two events are fired by hand. */
    private void leaveAndComeBackFromTheCache() {
        page.evaluate("""
                ['pagehide', 'pageshow'].forEach((type) => dispatchEvent(new PageTransitionEvent(type, {persisted: true})))""");
    }

    @Test
    void backFromTheCacheUnsentAnswersStayAndASentFormCanBeSentAgain() {
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT.own()).fill(ANSWERS);
        leaveAndComeBackFromTheCache();
        form.send().reaches("confirmed");
        assertPostedOnce(POSTED);
        expect(page.locator(".react-form-post-submit")).isAttached();

        leaveAndComeBackFromTheCache();

        expect(form.reaches("ready").input("message")).hasValue("");
        form.fill(ANSWERS).fill("message: ''").send().reaches("confirmed");
        assertThat(site.posts()).hasSize(2);
        assertLastPostHas("'textarea-1': ''");
    }

    @Test
    void whileSquarespacesEditorIsActiveTheBlockIsLeftEditable() {
        CustomForm form = open(NativeBlock.CONTACT, Draft.CONTACT).reaches("ready");

        page.evaluate("document.body.classList.add('sqs-edit-mode-active')");
        expect(nativeButton()).isVisible();
        expect(form.box()).hasCount(0);

        page.evaluate("document.body.classList.remove('sqs-edit-mode-active')");
        form.fill(ANSWERS).send().reaches("confirmed");
        assertPostedOnce(POSTED);
    }

    @Test
    void aVisitorWhoIsAlreadyTypingInTheNativeFormKeepsIt() {
        PublishedForm published = publish(NativeBlock.CONTACT, Draft.CONTACT);
        CustomForm form = visit(site.url(PATH), published);
        page.locator("#textarea-1-field").fill("Half a thought");

        page.addScriptTag(new Page.AddScriptTagOptions().setUrl(published.scriptUrl()));

        form.reaches("fallback");
        expect(page.locator("#textarea-1-field")).isFocused();
    }
}
