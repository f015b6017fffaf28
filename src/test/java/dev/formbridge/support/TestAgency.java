package dev.formbridge.support;

import dev.formbridge.agency.CurrentAgency;
import dev.formbridge.agency.Role;
import dev.formbridge.common.Ids;
import java.util.Map;
import java.util.function.Supplier;

/** An agency with its owner's password and an API token. */
public record TestAgency(String baseUrl, String id, String email, String password, String token) {

    public static final String PASSWORD = "correct horse battery";

    public Api api() {
        return new Api(baseUrl, token);
    }

    /** The dashboard over plain HTTP, signed in as the owner. */
    public Dashboard dashboard() {
        var dashboard = new Dashboard(baseUrl);
        dashboard.signIn(email, password).expect(302);
        return dashboard;
    }

    /** Makes an invitation, for anyone if {@code address} is empty, and returns its link's key. */
    public String invite(String address, Role role) {
        return shownOnce("/team/invitations", Map.of("email", address, "role", role))
                .replaceFirst(".*key=", "");
    }

    /** The same agency, with a new member's login in place of the owner's. */
    public TestAgency newMember(Role role) {
        String address = role.word() + "-" + Ids.next().substring(0, 8) + "@example.com";
        String key = invite("", role);
        var visitor = new Dashboard(baseUrl);
        visitor.get("/join?key=" + key);
        visitor.post("/join", Map.of("key", key, "email", address, "password", PASSWORD))
                .expect(302);
        return new TestAgency(baseUrl, id, address, PASSWORD, token);
    }

    /** A read-write token that this login makes. */
    public Api newToken() {
        return new Api(baseUrl, shownOnce("/tokens", Map.of("name", "Another", "readOnly", false)));
    }

    /** Calls services directly, as this agency. */
    public <T> T call(Supplier<T> work) {
        return CurrentAgency.callAs(id, work);
    }

    private String shownOnce(String path, Map<String, ?> fields) {
        Dashboard dashboard = dashboard();
        String next = dashboard.post(path, fields).expect(302).header("Location");
        return dashboard.get(next).html().expectFirst(".snippet code").text();
    }
}
