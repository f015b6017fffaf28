package dev.formbridge.generic;

import static dev.formbridge.support.site.CustomForm.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Json;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.TestSite;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same visit to a form on each real library, hidden, asserting what the library's own state submitted. */
class FrameworksTest extends GenericTest {

    private static final String APP = "<div id='app'></div><script src='/form.js'></script>";

    @BeforeAll
    static void bundleTheForms() throws Exception {
        FrameworkForms.build();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        // library, whether its phone is masked, whether it has a slider and a file input
        "react-15, false, true",
        "react-16, false, true",
        "react-17, false, true",
        "react-18, false, true",
        "react-19, false, true",
        "react-number-format, true, true",
        "vue-2, false, true",
        "vue-3, false, true",
        "angular, false, true",
        "angular-blur, false, true",
        "backbone, false, true",
        "backbone-in-react, false, true",
        "jquery-mask, true, true",
        "formio, false, false"
    })
    void refusalsAreShownAndTheRetryArrivesExactly(String library, boolean masked, boolean hasSliderAndFile)
            throws IOException {
        site.serve("/form.js", Reply.of("text/javascript", FrameworkForms.script(library)));
        page.navigate(site.serve(PATH, APP));
        page.locator("#app textarea").waitFor();
        PublishedForm published = publishFrom(
                page.locator("#app").evaluate("app => app.outerHTML").toString(),
                "success: '.thanks', error: '.problem, .formio-errors .error'",
                "");
        CustomForm form =
                visit(site.serve(PATH, APP + published.script()), published).reaches("ready");
        expect(page.locator("#app textarea:not([data-formbridge] *)")).isHidden();

        form.fill(
                "name: 'A', phone: '4155550123', message: 'Line one\\nZoë & <b>', service: 'web', topics: ['seo', 'shop'], news: true, size: 'small'");
        form.send().reaches("rejected").marks("name", "That name is too short.");

        if (masked) {
            form.fill("name: 'Ada', phone: '+442079460958'")
                    .send()
                    .reaches("rejected")
                    .marks("phone", "cannot be sent as it is");
        }
        assertThat(site.posts()).isEmpty();

        Reply accepted = Reply.ACCEPTED.held();
        site.plan(TestSite.SAVE, Reply.status(400), accepted);
        form.fill("name: 'Ada Lovelace', phone: '4155550123'");
        if (hasSliderAndFile) {
            form.fill("budget: '75'").attach("brief", "brief.txt");
        }
        form.send();
        expect(form.alert()).containsText("The booking was refused.");

        form.fill("service: 'print', topics: ['shop', 'blog'], news: false, size: 'large'")
                .send();
        awaitRequests(TestSite.SAVE, 2);
        form.reaches("sending");
        accepted.release();
        form.reaches("confirmed");
        expect(form.box()).isVisible();

        String always = "name: 'Ada Lovelace', phone: '4155550123', message: 'Line one\\nZoë & <b>', "
                + (hasSliderAndFile ? "budget: '75', brief: 'brief.txt', " : "");
        assertThat(site.posts())
                .map(TestSite.Post::form)
                .containsExactly(
                        Json.object(always + "service: 'web', topics: ['seo', 'shop'], news: true, size: 'small'"),
                        Json.object(always + "service: 'print', topics: ['shop', 'blog'], news: false, size: 'large'"));
    }
}
