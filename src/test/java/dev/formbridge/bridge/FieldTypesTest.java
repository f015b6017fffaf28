package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.Draft.options;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.Json;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each native type posts. */
class FieldTypesTest extends SiteTest {

    private static final NativeBlock CHOICES = NativeBlock.of(
            field("select-1", "options: ['Design', 'Build & \"run\"']"),
            field("checkbox-1", "options: ['X', 'Y', 'Z']"),
            field("radio-1", "options: ['Yes', 'No']"),
            field("likert-1", "options: ['Quick?', 'Kind?']"),
            field("date-1"),
            field("time-1"));
    private static final Draft CHOOSING = Draft.EMPTY
            .field("service", "select", options("design", "build"))
            .map("select-1", "{service}", "values: {design: 'Design', build: 'Build & \"run\"'}")
            .wire("extras", "checkboxes", "checkbox-1", options("X", "Y", "Z"))
            .wire("returning", "select", "radio-1", options("Yes", "No"))
            .wire("quick", "select", "likert-1/Quick?", options("-2", "2"))
            .wire("kind", "radio", "likert-1/Kind?", options("0", "1"))
            .wire("day", "date", "date-1")
            .wire("at", "time", "time-1");
    private static final String CHOSEN = """
            service: 'build', extras: ['X', 'Y'], returning: 'Yes', quick: '2', kind: '0',
            day: '2027-03-07', at: '14:05'""";

    @Tag("core")
    @ParameterizedTest(name = "own markup: {0}")
    @ValueSource(booleans = {false, true})
    void choicesDatesAndTimesAreWhatTheVisitorLastChose(boolean own) {
        site.plan(SAVE, Reply.status(500));
        CustomForm form = open(CHOICES, own ? CHOOSING.own() : CHOOSING);

        form.fill(CHOSEN).send().reaches("rejected");
        assertPostedOnce("""
                'select-1': 'Build & "run"', 'checkbox-1': ['X', 'Y'], 'radio-1': 'Yes',
                'likert-1': {'Quick?': '2', 'Kind?': '0'}, 'date-1': ['03', '07', '2027'],
                'time-1': ['2', '05', '00', 'PM']""");

        form.fill("service: 'design', extras: ['Y', 'Z'], returning: 'No', quick: '-2', at: '00:30'");
        form.send().reaches("confirmed");
        assertLastPostHas("""
                'select-1': 'Design', 'checkbox-1': ['Y', 'Z'], 'radio-1': 'No',
                'likert-1': {'Quick?': '-2', 'Kind?': '0'}, 'time-1': ['12', '30', '00', 'AM']""");
    }

    @Test
    void withdrawnAnswersAreNotPostedAndCanBeGivenAgain() {
        site.plan(SAVE, Reply.status(500), Reply.status(500));
        CustomForm form = open(CHOICES, CHOOSING.own());
        form.fill(CHOSEN).send().reaches("rejected");

        form.fill("service: '', extras: [], returning: '', quick: '', day: '', at: ''");
        form.send().reaches("rejected");
        assertThat(site.posts().get(1).form()).isEqualTo(Json.object("""
                'select-1': '', 'checkbox-1': [], 'likert-1': {'Kind?': '0'}, 'date-1': ['', '', ''],
                'time-1': ['', '', '', 'AM']"""));

        // The emptied select already shows this option, and holds nothing.
        form.fill("service: 'design', returning: 'Yes', quick: '2'").send().reaches("confirmed");
        assertLastPostHas("'select-1': 'Design', 'radio-1': 'Yes', 'likert-1': {'Quick?': '2', 'Kind?': '0'}");
    }

    @Test
    void aRadioThatCannotBeClearedIsRefusedRatherThanPosted() {
        site.plan(SAVE, Reply.status(500));
        CustomForm form = open(CHOICES, CHOOSING.own());
        form.fill("returning: 'Yes'").send().reaches("rejected");
        // As in a build of React whose internals the bridge does not know.
        page.locator("#radio-1").evaluate("item => Object.keys(item).forEach((key) => delete item[key])");

        form.fill("returning: ''").send().marks("returning", word("cannotWithdraw"));

        assertThat(site.posts()).hasSize(1);
    }

    @Test
    void plainTypesPostTheirTextWhileHiddenFieldsAndSectionsAreLeftAlone() {
        var block = NativeBlock.of(
                field("section-1"),
                field("text-1"),
                field("website-1"),
                field("twitter-1"),
                field("password-1"),
                field("hidden-1", "key: 'SQF_SOURCE', value: 'direct'"));
        PublishedForm published = publish(
                block,
                Draft.EMPTY
                        .wire("note", "textarea", "text-1")
                        .wire("site", "url", "website-1")
                        .wire("handle", "text", "twitter-1")
                        .wire("pin", "text", "password-1", "secret: true"));
        CustomForm form = visit(site.serve(PATH, block.html() + published.snippet()) + "?SQF_SOURCE=ad", published);

        form.fill("note: 'two\\nlines', site: 'https://example.com/a?b', handle: '@ada', pin: ' p w '");
        form.send().reaches("confirmed");

        assertPostedOnce("""
                'text-1': 'two lines', 'website-1': 'https://example.com/a?b', 'twitter-1': 'ada',
                'password-1': ' p w ', 'hidden-1': 'ad'""");
    }

    @Test
    void whatTheNativeFieldWouldChangeIsRefusedOnItsField() {
        var block = NativeBlock.of(field("text-1"), field("date-1"), field("time-1"));
        Draft typed = Draft.EMPTY
                .wire("code", "text", "text-1")
                .wire("day", "date", "date-1")
                .wire("at", "time", "time-1");
        PublishedForm published = publish(block, typed.own());
        var shortened = block.without("text-1").plus(field("text-1", "maxLength: 3"));
        String markup = "<form><input name=code><input name=day><input name=at><input type=submit></form>";
        CustomForm form = visit(site.serve(PATH, shortened.html() + published.around(markup)), published);

        for (String name : List.of("code", "day", "at")) {
            form.fill("code: '', day: '', at: ''").fill(name + ": '14:05:30'").send();
            form.reaches("rejected").marks(name, word("notCarried"));
        }
        assertThat(site.posts()).isEmpty();
    }

    @ParameterizedTest(name = "in {0}")
    @ValueSource(strings = {"en", "fr"})
    void theSignUpBoxFollowsItsTickBothWays(String language) {
        site.plan(SAVE, Reply.status(500));
        CustomForm form = open(
                NativeBlock.of(field("email-1", "required: true, mailingList: true")),
                Draft.EMPTY
                        .wire("email", "email", "email-1", "required: true")
                        .wire("news", "checkbox", "email-1/signup")
                        .with("language: '" + language + "'"));

        form.fill("email: 'ada@example.com', news: true").send().reaches("rejected");
        assertLastPostHas("'email-1': {emailAddress: 'ada@example.com', isSubscribed: true}");
        form.fill("news: false").send().reaches("confirmed");
        assertLastPostHas("'email-1': {emailAddress: 'ada@example.com', isSubscribed: false}");
    }

    @Test
    void aFollowUpIsPostedOnlyWhileItIsAskedAndIsNeverDroppedInSilence() {
        site.plan(SAVE, Reply.status(500));
        var followUp = field("text-2", "condition: {value: 'Yes'}");
        CustomForm form = open(
                NativeBlock.of(field("radio-1", "options: ['Yes', 'No'], followUpQuestions: [" + followUp + "]")),
                Draft.EMPTY
                        .wire("by", "text", "text-2")
                        .wire("referred", "radio", "radio-1", options("Yes", "No"))
                        .own());

        form.fill("referred: 'Yes', by: 'A friend'").send().reaches("rejected");
        assertPostedOnce("'radio-1': 'Yes', 'text-2': 'A friend'");

        form.fill("referred: 'No'").send().marks("by", word("notAsked"));
        assertThat(site.posts()).hasSize(1);

        form.fill("by: ''").send().reaches("confirmed");
        assertLastPostHas("'radio-1': 'No', 'text-2': ''");
    }
}
