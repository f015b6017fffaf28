package dev.formbridge.bridge;

import static dev.formbridge.bridge.English.word;
import static dev.formbridge.support.site.NativeBlock.field;
import static dev.formbridge.support.site.TestSite.ADDRESS_FORMATS;
import static dev.formbridge.support.site.TestSite.SAVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import dev.formbridge.support.site.TestSite;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A change of country is answered late, and the answer writes an old copy of the whole form back. */
class CountriesTest extends SiteTest {

    private static final NativeBlock BLOCK = NativeBlock.of(
            field("text-1"), field("phone-1", "showCountryCode: true"), field("address-1"), field("text-2"));
    private static final Draft DRAFT = Draft.EMPTY
            .wire("before", "text", "text-1")
            .wire("phone", "tel", "phone-1")
            .wire("street", "text", "address-1/line1")
            .wire("state", "text", "address-1/state")
            .wire("country", "text", "address-1/country")
            .wire("after", "text", "text-2");

    @Test
    void twoCountriesAreChangedOneAfterTheOtherAndNothingIsLost() {
        Reply slow = TestSite.addressFormat("GB").held();
        site.plan(ADDRESS_FORMATS, slow);
        CustomForm form = open(BLOCK, DRAFT);

        form.fill(
                "before: 'a', phone: '+33 1 23 45 67 89', street: '1 High St', country: 'united kingdom', after: 'z'");
        form.send();
        awaitRequests(ADDRESS_FORMATS, 1);
        form.reaches("sending");
        slow.release();

        form.reaches("confirmed");
        assertPostedOnce("""
                'text-1': 'a', 'phone-1': ['33', '12', '345', '6789', 'FR'],
                'address-1': ['1 High St', '', '', '', '', 'GB'], 'text-2': 'z'""");
    }

    @Test
    void aRetryInAnotherCountryPostsNothingOfTheFirstAttempt() {
        site.plan(SAVE, Reply.status(500));
        CustomForm form = open(BLOCK, DRAFT);
        form.fill("before: 'a', phone: '+33 1 23 45 67 89', street: '1 Main St', state: 'NV', country: 'US'");
        form.send().reaches("rejected");

        form.fill("before: '', phone: '415 555 0123', street: '1 High St', state: '', country: 'GB', after: 'z'");
        form.send().reaches("confirmed");

        assertLastPostHas("""
                'text-1': '', 'phone-1': ['1', '415', '555', '0123', 'US'],
                'address-1': ['1 High St', '', '', '', '', 'GB'], 'text-2': 'z'""");
    }

    @Test
    void anAutomaticDraftOffersThePagesCountriesWithoutCarryingThem() {
        NativeBlock block = NativeBlock.of(field("address-1"));
        Answer created = api.post("/sites/" + siteId + "/forms", Map.of("pageUrl", site.serve(PATH, block.html())))
                .expect(201);
        api.post("/forms/" + created.text("/id") + "/versions", Map.of()).expect(201);
        CustomForm form = open(block, new PublishedForm(created.text("/id"), created.text("/embedUrl"), Draft.EMPTY));
        assertThat(form.input("country").inputValue()).isEqualTo("US");

        form.fill("country: 'GB', city: 'Leeds'").send().reaches("confirmed");

        assertPostedOnce("'address-1': ['', '', 'Leeds', '', '', 'GB']");
        assertThat(anonymous().get("/embed/" + created.text("/id") + ".js").body())
                .doesNotContain("United Kingdom");
    }

    @Test
    void anUnknownCountryAndAPartThatTheCountryLacksAreRefused() {
        CustomForm form = open(BLOCK, DRAFT);

        form.fill("street: '1 High St', country: 'Atlantis'").send().marks("country", word("unknownCountry"));
        form.fill("state: 'Yorkshire', country: 'GB'").send().marks("state", word("noAddressPart"));

        assertThat(site.posts()).isEmpty();
    }

    @Test
    void aCountryThatIsNotAnsweredInTimePostsNothingUntilARetry() {
        Reply late = TestSite.addressFormat("GB").held();
        site.plan(ADDRESS_FORMATS, late);
        CustomForm form = open(BLOCK, DRAFT.with("timeoutSeconds: 2"));

        form.fill("street: '1 High St', country: 'GB'").send().reaches("unavailable");
        assertThat(site.posts()).isEmpty();

        late.release();
        form.send().reaches("confirmed");
        assertLastPostHas("'address-1': ['1 High St', '', '', '', '', 'GB']");
    }
}
