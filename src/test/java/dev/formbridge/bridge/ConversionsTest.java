package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.Draft.options;
import static dev.formbridge.support.site.Json.json;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Phones, numbers and names as people type them. One page tries a whole table, since every post is refused. */
class ConversionsTest extends SiteTest {

    /** @param outcome the posted JSON, or the key of the message that refuses it */
    private record Row(String typed, String outcome) {}

    private void assertTable(NativeBlock block, String type, String nativeId, Row... rows) {
        site.plan(SAVE, Collections.nCopies(rows.length, Reply.status(500)).toArray(Reply[]::new));
        CustomForm form = open(block, Draft.EMPTY.wire("answer", type, nativeId).own());
        for (Row row : rows) {
            int before = site.posts().size();
            form.input("answer").fill(row.typed());
            form.send().reaches("rejected");
            if (Character.isLetter(row.outcome().charAt(0))) {
                form.marks("answer", word(row.outcome()));
                assertThat(site.posts()).as(row.typed()).hasSize(before);
            } else {
                assertThat(site.posts()).as(row.typed()).hasSize(before + 1);
                assertThat(site.posts().get(before).form().get(nativeId))
                        .as(row.typed())
                        .isEqualTo(json(row.outcome()));
            }
        }
    }

    @Test
    @Tag("core")
    void aNationalPhoneFieldTakesTheSitesOwnNumbersOnly() {
        assertTable(
                NativeBlock.of(field("phone-1")),
                "tel",
                "phone-1",
                new Row("(415) 555-0123", "['', '415', '555', '0123', 'US']"),
                new Row("+1 415.555.0124", "['', '415', '555', '0124', 'US']"),
                new Row("1-415-555-0125", "['', '415', '555', '0125', 'US']"),
                new Row("415 555 0123 x22", "phoneExtension"),
                new Row("+44 20 7946 0958", "foreignPhone"),
                new Row("555 0123", "invalidPhone"),
                new Row("", "['', '', '', '']"));
    }

    @Test
    void aPhoneFieldWithACountrySelectFollowsThePrefixThereAndBack() {
        assertTable(
                NativeBlock.of(field("phone-1", "showCountryCode: true")).inCountry("NZ"),
                "tel",
                "phone-1",
                new Row("+44 (0)20 7946 0958", "['44', '20', '794', '60958', 'GB']"),
                new Row("001 415 555 0123", "['1', '415', '555', '0123', 'US']"),
                new Row("021 555 0123", "['64', '02', '155', '50123', 'NZ']"),
                new Row("+999 555 0123", "invalidPhone"));
    }

    @Test
    void numbersKeepTheirValue() {
        assertTable(
                NativeBlock.of(field("number-1")),
                "number",
                "number-1",
                new Row("1,5", "'1.5'"),
                new Row("1 234,50", "'1234.50'"),
                new Row("1.234.567", "'1234567'"),
                new Row("1,234", "'1234'"),
                new Row("-0.25", "'-0.25'"),
                new Row("1e3", "invalidNumber"));
    }

    @Test
    void anAmountLosesItsSymbolAndNothingElse() {
        assertTable(
                NativeBlock.of(field("currency-1", "currencySymbol: '€'")),
                "text",
                "currency-1",
                new Row("€1,234.50", "'1234.50'"),
                new Row("12,50 €", "'12.50'"),
                new Row("5€50", "invalidNumber"),
                new Row("$5", "invalidNumber"));
    }

    @Test
    void aNumberIsAmbiguousWhereTheSiteAndTheVisitorWriteDecimalsDifferently() {
        CustomForm form = open(NativeBlock.of(field("number-1")), Draft.EMPTY.wire("hours", "number", "number-1"));
        page.evaluate("document.documentElement.lang = 'de'");

        form.fill("hours: '1,234'").send().marks("hours", word("ambiguousNumber"));

        assertThat(site.posts()).isEmpty();
    }

    @Test
    void aFullNameIsSplit() {
        assertTable(
                NativeBlock.of(field("name-1")),
                "text",
                "name-1",
                new Row(" Mary  Jane Watson ", "['Mary Jane', 'Watson']"),
                new Row("Ludwig van Beethoven", "['Ludwig', 'van Beethoven']"),
                new Row("Cher", "['Cher', '']"));
    }

    @Test
    void aSurnameFirstSitePostsTheSurnameFirst() {
        CustomForm form =
                open(NativeBlock.of(field("name-1")).inCountry("JP"), Draft.EMPTY.wire("name", "text", "name-1"));

        form.fill("name: '山田 太郎'").send().reaches("confirmed");

        assertPostedOnce("'name-1': ['山田', '太郎']");
        expect(page.locator("#name-1-lname-field")).hasValue("山田");
    }

    @Test
    void aNativeNameWithOneBoxGetsTheWholeName() {
        assertTable(
                NativeBlock.of(field("name-1", "customConstraints: {showLastName: {enabled: false}}")),
                "text",
                "name-1",
                new Row("Ada Lovelace", "['Ada Lovelace', '']"));
    }

    @Test
    void templatesCombineAnswersConstantsAndFactsOfThePageInOnePass() {
        var block = NativeBlock.of(field("textarea-1"), field("text-1"), field("text-2"));
        PublishedForm published = publish(
                block,
                Draft.EMPTY
                        .field("message", "textarea")
                        .field("topics", "checkboxes", options("Web", "Print"))
                        .field("urgent", "checkbox")
                        .map("textarea-1", "{message}\n{topics} / {urgent}\n{query.note}{query.absent}")
                        .map("text-1", "Website")
                        .map("text-2", "{page.title} at {page.url}"));
        String address = site.serve(PATH, block.html() + published.snippet()) + "?note=a%0D%0Ab+c";

        CustomForm form = visit(address, published).fill("message: 'Hi {topics} $&', topics: ['Web', 'Print']");
        form.send().reaches("confirmed");

        assertPostedOnce("""
                'textarea-1': 'Hi {topics} $&\\nWeb, Print / %s\\na\\nb c', 'text-1': 'Website',
                'text-2': "A client's site at %s"
                """.formatted(word("no"), address));
    }
}
