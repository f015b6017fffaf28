package dev.formbridge.bridge;

import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.Draft.options;
import static dev.formbridge.support.site.NativeBlock.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import dev.formbridge.support.site.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The client edits the page after the form was published. */
class EditedPagesTest extends SiteTest {

    private static final NativeBlock BLOCK = NativeBlock.CONTACT.plus(field("select-1", "options: ['A', 'B']"));
    private static final Draft DRAFT = Draft.CONTACT.wire("plan", "select", "select-1", options("A", "B"));

    static Stream<Arguments> editsThatBreakTheMapping() {
        NativeBlock noSelect = BLOCK.without("select-1");
        String requiredFollowUp =
                "followUpQuestions: [" + field("text-9", "required: true, condition: {value: 'A'}") + "]";
        return Stream.of(
                arguments(
                        "a new required field",
                        BLOCK.plus(field("text-9", "required: true")).html()),
                arguments("a mapped field gone", noSelect.html()),
                arguments(
                        "a mapped option gone",
                        noSelect.plus(field("select-1", "options: ['A']")).html()),
                arguments(
                        "a new required follow-up",
                        noSelect.plus(field("select-1", "options: ['A', 'B']", requiredFollowUp))
                                .html()),
                arguments(
                        "recreated with two fields alike",
                        BLOCK.recreated()
                                .plus(field("textarea-2", "title: 'Message'"))
                                .html()),
                arguments(
                        "recreated twice",
                        BLOCK.recreated().html() + BLOCK.recreated().recreated().html()),
                arguments(
                        "replaced by a form with the same ids and other titles",
                        BLOCK.without("textarea-1")
                                .plus(field("textarea-1", "title: 'Your complaint'"))
                                .with("formId: 'other'")
                                .html()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("editsThatBreakTheMapping")
    void theVisitorGetsTheNativeFormBeforeTypingAnything(String edit, String html) {
        PublishedForm published = publish(BLOCK, DRAFT);

        CustomForm form = visit(site.serve(PATH, html + published.snippet()), published);

        expect(form.reaches("fallback").box()).isHidden();
        expect(nativeButton().first()).isVisible();
        expect(nativeButton().last()).isVisible();
    }

    @Test
    @Tag("core")
    void aRecreatedBlockIsAdoptedAndAnOlderLookAlikeBesideItIsNot() {
        String sibling = BLOCK.with("formId: 'sibling'").html();
        site.serve(PATH, sibling + BLOCK.html());
        PublishedForm published = publishFromPage(BLOCK, DRAFT);

        CustomForm form = visit(site.serve(PATH, sibling + BLOCK.recreated().html() + published.snippet()), published);
        form.fill(ANSWERS).fill("plan: 'B'").send().reaches("confirmed");

        assertThat(site.posts()).map(TestSite.Post::formId).containsExactly("form-1-new");
        assertLastPostHas("'name-1-new': ['Ada', 'Lovelace'], 'select-1-new': 'B'");
    }

    @Test
    void harmlessEditsChangeNothingForTheVisitor() {
        NativeBlock edited = BLOCK.without("textarea-1")
                .plus(field("textarea-1", "title: 'Renamed'"), field("text-9"))
                .inLightbox();

        open(edited, publish(BLOCK, DRAFT)).fill(ANSWERS).send().reaches("confirmed");

        assertPostedOnce(POSTED + ", 'select-1': '', 'text-9': ''");
    }

    @Test
    void debuggingSaysWhatWasBoundAndWhyNotButNeverAnAnswer() {
        List<String> lines = new ArrayList<>();
        page.onConsoleMessage(message -> lines.add(message.text()));
        PublishedForm published = publish(BLOCK, DRAFT);
        open(BLOCK, published).reaches("ready");
        assertThat(lines).noneMatch(line -> line.startsWith("Formbridge"));

        String address = site.url(PATH + "?formbridge-debug");
        visit(address, published).fill(ANSWERS).send().reaches("confirmed");
        site.serve(PATH, BLOCK.plus(field("text-9", "required: true")).html() + published.snippet());
        visit(address, published).reaches("fallback");

        assertThat(String.join("\n", lines))
                .contains("fullName for name-1 binds to name-1", "required: text-9", "fallback new-required")
                .doesNotContain("Lovelace", "ada@example.com", "Hello");
    }
}
