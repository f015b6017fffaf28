package dev.formbridge.agency;

import static dev.formbridge.support.Routes.NO_BODY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.common.Ids;
import dev.formbridge.support.Answer;
import dev.formbridge.support.Api;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.Superuser;
import dev.formbridge.support.TestAgency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class TeamTest extends AppTest {

    @Autowired
    private ApplicationContext application;

    @Test
    void theLastOwnerCanNeitherLeaveNorStepDownUntilThereIsAnother() {
        Dashboard owner = agency.dashboard();
        String self = pathOf(agency);

        assertThat(leave(owner).expect(409).html().select("[role=alert]").text())
                .contains("last owner");
        owner.post(self + "/role", Map.of("role", "ADMIN")).expect(409);
        owner.post(self + "/remove", NO_BODY).expect(409);

        agency.newMember(Role.OWNER);
        assertThat(leave(owner).header("Location")).isEqualTo("/login?closed");
        owner.get("/").expect(302);
    }

    @Test
    void ofOwnersWhoAllLeaveAtOnceOneStays() {
        List<Dashboard> owners = Stream.concat(
                        Stream.of(agency),
                        Stream.generate(() -> agency.newMember(Role.OWNER)).limit(4))
                .map(TestAgency::dashboard)
                .toList();

        assertThat(Together.statusesOf(owners, this::leave)).containsExactlyInAnyOrder(302, 302, 302, 302, 409);
    }

    @Test
    void anAdminCannotMakeChangeOrRemoveAnOwner() {
        TestAgency admin = agency.newMember(Role.ADMIN);
        String owner = pathOf(agency.newMember(Role.OWNER));
        agency.invite("partner@example.com", Role.OWNER);
        String invitation = Rows.idIn(agency.dashboard().get("/team"), "partner@example.com");
        Dashboard dashboard = admin.dashboard();

        dashboard.post(pathOf(admin) + "/role", Map.of("role", "OWNER")).expect(403);
        dashboard.post(owner + "/role", Map.of("role", "VIEWER")).expect(403);
        dashboard.post(owner + "/remove", NO_BODY).expect(403);
        dashboard.post("/team/invitations", Map.of("role", "OWNER")).expect(403);
        dashboard.post("/team/invitations/" + invitation + "/revoke", NO_BODY).expect(403);
        assertThat(dashboard.get("/team").body()).contains("partner@example.com");
    }

    @Test
    void removalEndsTheLoginAndTheTokensAndLinksThatTheMemberMade() {
        TestAgency admin = agency.newMember(Role.ADMIN);
        Dashboard login = admin.dashboard();
        Api token = admin.newToken();
        String link = admin.invite("", Role.ADMIN);
        token.get("/sites").expect(200);

        agency.dashboard().post(pathOf(admin) + "/remove", NO_BODY).expect(302);

        assertThat(login.get("/").header("Location")).isEqualTo("/login");
        token.get("/sites").expect(401);
        anonymous().get("/join?key=" + link).expect(410);
        api.get("/sites").expect(200);
    }

    @Test
    void aDemotionActsAtOnceOnTheLoginTokensAndLinks() {
        TestAgency admin = agency.newMember(Role.ADMIN);
        Dashboard login = admin.dashboard();
        Api token = admin.newToken();
        String link = admin.invite("", Role.ADMIN);
        token.createSite("Before", "a.example");

        agency.dashboard()
                .post(pathOf(admin) + "/role", Map.of("role", "VIEWER"))
                .expect(302);

        login.get("/tokens").expect(403);
        token.post("/sites", Map.of("name", "After", "url", "b.example")).expect(403);
        anonymous().get("/join?key=" + link).expect(410);
    }

    @Test
    void aPersonHasARoleInEachAgencyAndKeepsTheOthersWhenRemovedFromOne() {
        TestAgency other = newAgency();
        String theirs = "/sites/" + other.api().createSite("Theirs", "theirs.example") + "/settings";
        String own = "/sites/" + api.createSite("Own", "own.example") + "/settings";
        Dashboard person = agency.dashboard();

        person.post("/join", Map.of("key", other.invite(agency.email(), Role.VIEWER)))
                .expect(302);
        person.get(theirs).expect(200);
        assertThat(person.get(own).expect(404).body()).contains("another of your agencies");
        person.get("/tokens").expect(403);

        person.post("/account/agencies/" + agency.id() + "/open", NO_BODY).expect(302);
        person.get(own).expect(200);
        person.get("/tokens").expect(200);

        person.post("/account/agencies/" + other.id() + "/open", NO_BODY).expect(302);
        Dashboard remover = other.dashboard();
        remover.post("/team/members/" + Rows.idIn(remover.get("/team"), agency.email()) + "/remove", NO_BODY);
        person.get(theirs).expect(404);
        person.get(own).expect(200);
    }

    @Test
    void ofPeopleWhoUseOneLinkAtOnceOneJoins() {
        String key = agency.invite("", Role.VIEWER);
        List<Dashboard> visitors = Stream.generate(this::visitor).limit(4).toList();

        assertThat(Together.statusesOf(
                        visitors, visitor -> join(visitor, key, Ids.next() + "@example.com", "long enough")))
                .containsExactlyInAnyOrder(302, 410, 410, 410);
    }

    @Test
    void aLinkThatExpiredOrWasReplacedLetsNobodyIn() {
        String email = Ids.next() + "@example.com";
        String replaced = agency.invite(email, Role.ADMIN);
        String expired = agency.invite(email, Role.VIEWER);
        join(visitor(), replaced, email, "long enough").expect(410);

        Superuser.of(application)
                .jdbc()
                .sql("update invitations set expires_at = now() where email = ?")
                .param(email)
                .update();

        join(visitor(), expired, email, "long enough").expect(410);
    }

    @Test
    void anInvitationIsForItsAddressInAnyCaseAndNeverOpensAnExistingAccount() {
        TestAgency invited = newAgency();
        String shouted = invited.email().toUpperCase(Locale.ROOT);
        String key = agency.invite(shouted, Role.EDITOR);
        Dashboard visitor = visitor();

        join(visitor, key, "someone-else@example.com", "long enough").expect(422);
        newAgency().dashboard().post("/join", Map.of("key", key)).expect(422);
        join(visitor, key, shouted, "not the password").expect(422);
        visitor.get("/").expect(302);

        join(visitor, key, shouted, invited.password()).expect(302);
        assertThat(visitor.get("/team").body()).contains(agency.email());
    }

    @Test
    void aMemberCannotRaiseTheirRoleWithALinkWhichStaysUsable() {
        Dashboard viewer = agency.newMember(Role.VIEWER).dashboard();
        String key = agency.invite("", Role.OWNER);

        viewer.post("/join", Map.of("key", key)).expect(409);

        viewer.get("/agency").expect(403);
        anonymous().get("/join?key=" + key).expect(200);
    }

    private Dashboard visitor() {
        var visitor = new Dashboard(url(""));
        visitor.get("/login");
        return visitor;
    }

    private static Answer join(Dashboard visitor, String key, String email, String password) {
        return visitor.post("/join", Map.of("key", key, "email", email, "password", password));
    }

    private Answer leave(Dashboard member) {
        return member.post("/account/agencies/" + agency.id() + "/leave", NO_BODY);
    }

    private String pathOf(TestAgency member) {
        return "/team/members/" + Rows.idIn(agency.dashboard().get("/team"), member.email());
    }
}
