package dev.formbridge.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverviewTest extends HealthTest {

    @Test
    void sitesComeWithIncidentsFirstThenWarningsThenByNameAcrossPages() {
        Stream.of("Apiary", "Dairy").forEach(name -> api.createSite(name, name + ".example"));
        check();
        form = publish(
                api.createSite("Yard", site.url("")), site.serve("/yard", NativeBlock.CONTACT.html()), Draft.CONTACT);
        check();
        form = publish(
                api.createSite("Zoo", site.url("")), site.serve("/zoo", WITH_ORDER_NUMBER.html()), Draft.CONTACT);
        check();

        List<String> names = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Answer page = api.get("/health?limit=1&cursor=" + cursor).expect(200);
            names.addAll(column(page, "/items", "name"));
            cursor = page.json().get("next").stringValue(null);
        }

        assertThat(names).containsExactly("Zoo", "Yard", "Apiary", "Bakery", "Dairy");
        assertThat(column(api.get("/health?q=Y"), "/items", "standing")).containsExactly("not-installed", "", "ok", "");
        Dashboard dashboard = agency.dashboard();
        assertThat(dashboard.get("/").html().select(".troubles li").eachText())
                .containsExactly("Broken Contact", "Not installed Contact");
        assertThat(dashboard
                        .get("/sites/" + siteId)
                        .html()
                        .select(".badge-link")
                        .text())
                .isEqualTo("Healthy");
    }

    @Test
    void aSiteHasItsWorstFormsStandingAndItsFormsAreCountedUpToAThousand() {
        check();
        publish(siteId, site.url("/other"), Draft.CONTACT);
        assertThat(api.get("/health").text("/items/0/standing")).isEqualTo("unchecked");
        assertThat(api.get("/health").text("/items/0/forms")).isEqualTo("2");

        superuser().sql("""
                insert into forms (id, agency_id, site_id, name, page_url, native_form_id, native_form, draft,
                                   revision, latest_version, updated_at)
                select id || copy, agency_id, site_id, name, page_url || copy, native_form_id, native_form, draft, 0, 0, now()
                from forms, generate_series(1, 1000) copy where id = ?""").param(form.id()).update();

        assertThat(api.get("/health").text("/items/0/forms")).isEqualTo("1000");
        assertThat(agency.dashboard()
                        .get("/")
                        .html()
                        .select("[data-label=Forms]")
                        .text())
                .isEqualTo("1,000+");
    }

    @Test
    void countsAreKeptForThirteenMonths() {
        for (String age : List.of("13 months", "13 months 1 day")) {
            superuser()
                    .sql(
                            "insert into daily_counts values (?, ?, (now() at time zone 'UTC')::date - ?::interval, 'VIEW', '', ?, 0, 1)")
                    .params(agency.id(), form.id(), age, age.contains("day") ? 7 : 5)
                    .update();
        }

        application.getBean(Retention.class).forget();

        assertThat(column(api.get(at("/health?days=400")), "/days", "views"))
                .hasSize(400)
                .containsOnly("0", "5");
        api.get(at("/health?days=401")).expect(400);
    }
}
