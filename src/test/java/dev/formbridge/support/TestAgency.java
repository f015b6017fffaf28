package dev.formbridge.support;

import dev.formbridge.agency.CurrentAgency;
import java.util.function.Supplier;

/** An agency with its owner's password and an API token. */
public record TestAgency(String baseUrl, String id, String email, String password, String token) {

    public Api api() {
        return new Api(baseUrl, token);
    }

    /** The dashboard over plain HTTP, signed in as the owner. */
    public Dashboard dashboard() {
        var dashboard = new Dashboard(baseUrl);
        dashboard.signIn(email, password).expect(302);
        return dashboard;
    }

    /** Calls services directly, as this agency. */
    public <T> T call(Supplier<T> work) {
        return CurrentAgency.callAs(id, work);
    }
}
