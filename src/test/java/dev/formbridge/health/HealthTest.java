package dev.formbridge.health;

import dev.formbridge.support.Answer;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Superuser;
import dev.formbridge.support.site.Draft;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.PublishedForm;
import dev.formbridge.support.site.TestSite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A published and installed contact form on a site of its own, with no browser. */
public abstract class HealthTest extends AppTest {

    protected static final String PATH = "/contact";
    protected static final NativeBlock WITH_ORDER_NUMBER =
            NativeBlock.CONTACT.plus(NativeBlock.field("text-9", "title: 'Order number', required: true"));

    protected TestSite site;
    protected String siteId;
    protected PublishedForm form;

    @Autowired
    protected ApplicationContext application;

    @BeforeEach
    protected final void installForm() {
        site = new TestSite();
        siteId = api.createSite("Bakery", site.url(""));
        form = publish(siteId, site.url(PATH), Draft.CONTACT);
        serve(NativeBlock.CONTACT);
    }

    @AfterEach
    protected final void closeSite() {
        site.close();
    }

    protected PublishedForm publish(String onSite, String pageUrl, Draft draft) {
        String html = NativeBlock.CONTACT
                .with("secureUrl: 'https://bakery.squarespace.com'")
                .html();
        Answer created = api.post(
                        "/sites/" + onSite + "/forms",
                        Map.of("pageUrl", pageUrl, "html", html, "definition", draft.json()))
                .expect(201);
        api.post("/forms/" + created.text("/id") + "/versions", Map.of()).expect(201);
        return new PublishedForm(created.text("/id"), created.text("/embedUrl"), draft);
    }

    protected void serve(NativeBlock block) {
        site.serve(PATH, block.html() + form.snippet());
    }

    /** The address of something of the form's, in the API or the dashboard. */
    protected String at(String rest) {
        return "/forms/" + form.id() + rest;
    }

    protected Answer check() {
        return api.post(at("/checks"), "").expect(200);
    }

    protected Answer health() {
        return api.get(at("/health")).expect(200);
    }

    /** The kinds of the agency's open incidents. */
    protected List<String> openIncidents() {
        return column(api.get("/incidents?open=true"), "/items", "kind");
    }

    protected JdbcClient superuser() {
        return Superuser.of(application).jdbc();
    }

    protected static List<String> column(Answer answer, String list, String key) {
        return answer.json()
                .requiredAt(list)
                .valueStream()
                .map(item -> item.path(key).asString())
                .toList();
    }
}
