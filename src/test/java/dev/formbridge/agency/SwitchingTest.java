package dev.formbridge.agency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.AppTest;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.TestAgency;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SwitchingTest extends AppTest {

    private static final Map<String, String> SITE = Map.of("name", "Bakery", "url", "bakery.example");

    @Test
    void aPageOpenedBeforeASwitchCannotPostToTheOtherAgency() {
        TestAgency other = newAgency();
        Dashboard tab = agency.dashboard();
        tab.post("/join", Map.of("key", other.invite("", Role.EDITOR))).expect(302);

        assertThat(tab.post("/sites", SITE).expect(403).body()).contains("switched agency");
        assertThat(other.api().get("/sites").json().path("items")).isEmpty();

        tab.get("/");
        tab.post("/sites", SITE).expect(302);
        assertThat(other.api().get("/sites").json().path("items")).hasSize(1);
    }

    @Test
    void aPageOfAnAgencyThatWasLeftCannotPostToTheRemainingOne() {
        TestAgency other = newAgency();
        Dashboard tab = agency.dashboard();
        tab.post("/join", Map.of("key", other.invite("", Role.EDITOR))).expect(302);
        tab.get("/");
        tab.post("/account/agencies/" + other.id() + "/leave", Map.of()).expect(302);

        tab.post("/sites", SITE).expect(403);

        assertThat(api.get("/sites").json().path("items")).isEmpty();
    }
}
