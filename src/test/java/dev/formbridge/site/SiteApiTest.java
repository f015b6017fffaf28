package dev.formbridge.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.AppTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteApiTest extends AppTest {

    @Test
    void createsASiteFromAnAddressAsPeopleTypeIt() {
        Answer created = api.post("/sites", """
                {"name": " Bakery ", "url": " WWW.Bakery.Example/contact ", "client": "Ada",
                 "domains": ["HTTPS://Shop.Bakery.Example/", "shop.bakery.example"]}""").expect(201);

        assertThat(created.text("/name")).isEqualTo("Bakery");
        assertThat(created.text("/url")).isEqualTo("https://www.bakery.example");
        assertThat(created.json().get("domains").toString()).isEqualTo("[\"shop.bakery.example\"]");
        assertThat(created.header("Location")).isEqualTo("/api/v1/sites/" + created.text("/id"));
        assertThat(api.get("/sites/" + created.text("/id")).json()).isEqualTo(created.json());
    }

    @Test
    void takesALoopbackAddressAndTheSameAddressTwice() {
        String first = api.createSite("One", "http://127.0.0.1:9000");
        String second = api.createSite("Two", "http://127.0.0.1:9000");

        assertThat(second).isNotEqualTo(first);
        assertThat(api.get("/sites/" + second).text("/url")).isEqualTo("http://127.0.0.1:9000");
    }

    @Test
    void patchKeepsWhatItOmitsAndClearsWhatIsNull() {
        String path = "/sites/" + api.createSite("Old", "old.example");
        api.patch(path, Map.of("client", "Ada", "domains", List.of("a.example")))
                .expect(200);

        assertThat(api.patch(path, Map.of("name", "New")).text("/client")).isEqualTo("Ada");
        api.patch(path, "{\"client\": null}").expect(200);
        api.patch(path, Map.of("name", "Lost", "url", "ftp://old.example")).expect(422);
        assertThat(api.patch(path, Map.of("colour", "red")).expect(400).text("/errors/0/field"))
                .isEqualTo("colour");

        Answer site = api.get(path);
        assertThat(site.text("/name")).isEqualTo("New");
        assertThat(site.text("/domains/0")).isEqualTo("a.example");
        assertThat(site.json().get("client").isNull()).isTrue();
    }

    @Test
    void aDeletedSiteIsGone() {
        String path = "/sites/" + api.createSite("Gone", "gone.example");

        api.delete(path).expect(204);

        api.get(path).expect(404);
        api.delete(path).expect(404);
    }

    @Test
    void pagesThroughEverySiteOnceByNameInAnyCase() {
        List.of("b", "A", "same", "same", "same", "C~1").forEach(name -> api.createSite(name, "a.example"));

        var names = new ArrayList<String>();
        Answer page = api.get("/sites?limit=2");
        names.addAll(namesIn(page));
        while (!page.json().get("next").isNull()) {
            page = api.get("/sites?limit=2&cursor=" + page.text("/next"));
            names.addAll(namesIn(page));
        }

        assertThat(names).containsExactly("A", "b", "C~1", "same", "same", "same");
    }

    @Test
    void searchesNamesAndAddressesAsPlainText() {
        api.createSite("CAFÉ 100%", "one.example");
        api.createSite("Other", "two.example");

        assertThat(namesIn(api.get("/sites?q=caf%C3%A9"))).containsExactly("CAFÉ 100%");
        assertThat(namesIn(api.get("/sites?q=%25"))).containsExactly("CAFÉ 100%");
        assertThat(namesIn(api.get("/sites?q=TWO."))).containsExactly("Other");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"url": "a.example"}                                    | name
            {"name": "a\\nb", "url": "a.example"}                   | name
            {"name": "A"}                                           | url
            {"name": "A", "url": "javascript:alert(1)"}             | url
            {"name": "A", "url": "a.example", "domains": ["a b"]}   | domains
            {"name": "A", "url": "a.example", "domains": [null]}    | domains
            """)
    void namesTheFieldThatItRefuses(String body, String field) {
        assertThat(api.post("/sites", body).expect(422).text("/errors/0/field")).isEqualTo(field);
    }

    private static List<String> namesIn(Answer page) {
        return page.expect(200).json().get("items").findValuesAsString("name");
    }
}
