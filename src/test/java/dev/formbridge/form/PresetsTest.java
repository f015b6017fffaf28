package dev.formbridge.form;

import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.NativeBlock.field;

import dev.formbridge.form.definition.Look;
import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import dev.formbridge.support.site.TestSite;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PresetsTest extends SiteTest {
    @ParameterizedTest
    @EnumSource
    void aPresetIsAccessibleInEveryState(Look.Preset preset) {
        NativeBlock block = NativeBlock.CONTACT.plus(
                field("radio-1", "options: ['Yes', 'No']"), field("select-1", "options: ['A']"));
        Draft draft = Draft.CONTACT
                .wire("news", "radio", "radio-1", Draft.options("Yes", "No"), "help: 'Once a month'")
                .wire("plan", "select", "select-1", Draft.options("A"), "step: 2")
                .with("steps: ['You', 'Plan'], timeoutSeconds: 2, contact: {email: 'hi@example.com'}, look: {preset: '"
                        + preset.key() + "'}");
        PublishedForm published = publish(block, draft);
        Reply slow = Reply.ACCEPTED.held();
        site.plan(TestSite.SAVE, Reply.status(500), slow);
        CustomForm form = open(block, published);
        Consumer<String> checkState = state -> {
            form.reaches(state);
            assertAccessible(page, published.selector());
        };

        form.box().getByText("Next").click();
        expect(form.alert()).isVisible();
        checkState.accept("ready");
        form.fill(ANSWERS).box().getByText("Next").click();
        form.send();
        checkState.accept("rejected");
        form.send();
        checkState.accept("sending");
        checkState.accept("unconfirmed");
        slow.release();
        checkState.accept("confirmed");
        visit(site.serve(PATH, published.around("")), published);
        checkState.accept("unavailable");
    }
}
