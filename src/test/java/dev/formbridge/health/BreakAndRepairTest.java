package dev.formbridge.health;

import static dev.formbridge.support.site.CustomForm.expect;
import static dev.formbridge.support.site.NativeBlock.CONTACT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Request;
import com.standardwebhooks.Webhook;
import dev.formbridge.support.Mailbox;
import dev.formbridge.support.Superuser;
import dev.formbridge.support.site.CustomForm;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.Reply;
import dev.formbridge.support.site.SiteTest;
import dev.formbridge.support.site.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

/** The whole story, in a browser: a client edits the form, and the agency hears of it, mends it and hears again. */
class BreakAndRepairTest extends SiteTest {

    @Autowired
    private ApplicationContext application;

    @Test
    void theAgencyHearsOfABrokenFormRepairsItAndHearsOfTheRecovery() throws Exception {
        try (var endpoint = new Endpoint()) {
            var mailbox = new Mailbox("desk-" + agency.email());
            PublishedForm form = publish(CONTACT, Draft.CONTACT);
            String health = url("/forms/" + form.id() + "/health");
            addPastVisitors(form);
            signIn();
            link("Alerts").click();
            addChannel("Email", mailbox.address());
            addChannel("Webhook", endpoint.url("/hook"));
            page.getByText("Signing secret").click();
            var verifier = new Webhook(page.locator("#channels code").innerText());

            NativeBlock edited = CONTACT.plus(NativeBlock.field("text-9", "title: 'Order number', required: true"));
            open(edited, form).reaches("fallback");

            assertThat(mailbox.awaitMail(1).text()).contains("is broken", "new required field, Order number", health);
            assertThat(verified(verifier, endpoint.awaitRequest(1))).isEqualTo("incident.opened");
            page.navigate(url("/"));
            look("health-home");
            link("Contact").click();
            expect(page.locator(".findings")).hasText("The page has a new required field, Order number.");
            look("health-broken");

            button("Repair the mappings").click();
            page.waitForURL(url("/forms/" + form.id() + "?section=mappings"));
            Locator undecided = page.locator("#mapping-table .troubled");
            expect(undecided).containsText("Order number");
            undecided.getByText("Add a field for it").click();
            expect(undecided).hasCount(0);
            link("Publish…").click();
            button("Publish version 2").click();

            assertThat(mailbox.awaitMail(2).subject()).isEqualTo("“Contact” on Client has recovered");
            assertThat(verified(verifier, endpoint.awaitRequest(2))).isEqualTo("incident.recovered");
            page.navigate(health);
            button("Check now").click();
            expect(page.locator("#page-check .badge")).hasText("Healthy");
            expect(page.locator(".timeline")).containsText("Recovered");
            page.getByText("Show as a table").click();
            look("health-recovered");
            link("Alerts").click();
            expect(page.locator("#deliveries tbody tr")).hasCount(4);
            look("alerts");
            assertThat(mailbox.received()).hasSize(2);
        }
    }

    @Test
    void noAnswerAndNoCookieIsInAnyRequestToFormbridge() {
        signIn();
        // The dashboard may still be loading its images.
        page.navigate("about:blank");
        List<Request> requests = new ArrayList<>();
        page.onRequest(requests::add);
        PublishedForm published = publish(CONTACT, Draft.CONTACT);
        site.plan(TestSite.SAVE, Reply.fieldError("email-1", "quokka@example.com is not welcome"));
        site.serve(PATH, CONTACT.recreated().html() + published.script());
        // On the dashboard's host name, where the browser would gladly attach the login cookie.
        api.patch("/sites/" + siteId, Map.of("domains", List.of("localhost"))).expect(200);
        CustomForm form = visit(site.url(PATH + "?name=quokka").replace("127.0.0.1", "localhost"), published);

        form.fill("fullName: 'Quokka Smith', email: 'quokka@example.com', message: 'A quokka'");
        form.send().reaches("rejected").send().reaches("confirmed");

        Waits.until(
                () -> api.get("/forms/" + published.id() + "/health").json().at("/days/29"),
                day -> Stream.of("views", "starts", "rebinds", "rejected", "confirmed")
                        .allMatch(key -> day.get(key).asInt() == 1));
        expect(form.box()).containsText(Draft.THANKS);
        assertThat(site.posts().get(1).form().toString()).contains("A quokka");
        assertThat(requests.stream().filter(request -> request.url().startsWith(url("/"))))
                .hasSize(6)
                .allSatisfy(request -> assertThat(request.url() + request.allHeaders() + request.postData())
                        .doesNotContainIgnoringCase("quokka"))
                .filteredOn(request -> request.url().contains("/beacon/"))
                .allSatisfy(beacon -> assertThat(beacon.allHeaders()).doesNotContainKey("cookie"));
    }

    @Test
    void aVisitorNoticesNothingWhenBeaconsFail() {
        page.route("**/beacon/*", route -> route.abort());

        open(CONTACT, Draft.CONTACT).fill(ANSWERS).send().reaches("confirmed");

        assertPostedOnce(POSTED);
    }

    private void addChannel(String kind, String address) {
        page.getByLabel("Send by").selectOption(kind);
        page.getByLabel("Address").fill(address);
        button("Add channel").click();
        expect(page.locator("#channels")).containsText(kind);
    }

    private static String verified(Webhook verifier, Endpoint.Received request) throws Exception {
        verifier.verify(request.body(), request.headers());
        return request.json().get("type").asString();
    }

    private void look(String name) {
        assertAccessible(page);
        screenshot(page, name);
    }

    private void addPastVisitors(PublishedForm form) {
        Superuser.of(application).jdbc().sql("""
                insert into daily_counts
                select ?, ?, current_date - age, event, reason, (40 + age * 37 % 50) / share, 3000, 1
                from generate_series(1, 25) age,
                     (values ('VIEW', '', 1), ('START', '', 4), ('CONFIRMED', '', 7), ('REJECTED', 'FIELD_REFUSED', 70)) kinds (event, reason, share)
                """).params(agency.id(), form.id()).update();
    }
}
