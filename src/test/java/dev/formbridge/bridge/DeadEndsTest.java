package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.Draft.options;
import static dev.formbridge.support.site.NativeBlock.field;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.SiteTest;
import org.junit.jupiter.api.Test;

/** A visitor is never refused for something that they cannot mend. */
class DeadEndsTest extends SiteTest {

    @Test
    void aTemplateForAFollowUpThatIsNotAskedGivesNothing() {
        var block = NativeBlock.of(
                field(
                        "radio-1",
                        "options: ['Yes', 'No'], followUpQuestions: [{id: 'text-2', type: 'text', title: 'Who', condition: {value: 'Yes'}}]"));
        var draft = Draft.EMPTY
                .wire("referred", "radio", "radio-1", options("Yes", "No"))
                .field("by", "text")
                .map("text-2", "Referred by {by}");
        CustomForm form = open(block, draft);

        form.fill("referred: 'No', by: 'Ada'").send().marks("by", word("notAsked"));
        form.fill("by: ''").send().reaches("confirmed");

        assertLastPostHas("'radio-1': 'No'");
    }

    @Test
    void aUrlParameterThatAnOptionalFieldCannotTakeIsLeftOut() {
        var block = NativeBlock.CONTACT.plus(field("select-1", "options: ['Search']"), field("number-1"));
        PublishedForm form =
                publish(block, Draft.CONTACT.map("select-1", "{query.from}").map("number-1", "{query.from}"));

        visit(site.serve(PATH, block.html() + form.snippet()) + "?from=elsewhere", form)
                .fill(ANSWERS)
                .send()
                .reaches("confirmed");

        assertPostedOnce(POSTED + ", 'select-1': '', 'number-1': ''");
    }

    @Test
    void aNumberFieldTakesTheNativeCurrencySymbolAndRejectsWhatIsNoNumber() {
        CustomForm form = open(
                NativeBlock.of(field("currency-1", "currencySymbol: '€'")),
                Draft.EMPTY.wire("price", "number", "currency-1"));

        form.fill("price: '1e3'").send().reaches("rejected").marks("price", word("invalidNumber"));
        form.fill("price: '€12,50'").send().reaches("confirmed");

        assertPostedOnce("'currency-1': '12.50'");
    }

    @Test
    void aControlGoesByItsOwnNameEvenIfItsIdIsAnotherFields() {
        var block = NativeBlock.of(field("text-1"), field("text-2"));
        PublishedForm form = publish(
                block,
                Draft.EMPTY
                        .wire("by", "text", "text-1")
                        .wire("phone", "text", "text-2")
                        .own());
        String markup =
                "<form><input type='radio' name='by' id='phone' value='phone' required><input name='phone'><button type='submit'>Send</button></form>";

        visit(site.serve(PATH, block.html() + form.around(markup)), form)
                .fill("by: 'phone'")
                .send()
                .reaches("confirmed");

        assertPostedOnce("'text-1': 'phone', 'text-2': ''");
    }
}
