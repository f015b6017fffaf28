package dev.formbridge.health;

import static dev.formbridge.support.Routes.NO_BODY;

import dev.formbridge.agency.Role;
import dev.formbridge.support.Api;
import dev.formbridge.support.Blocks;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;
import dev.formbridge.support.site.TestSite;
import java.util.List;
import java.util.Map;

class HealthRoutes implements RouteFixtures {

    /** Shared by every walk, since fixtures have no moment at which to close one. */
    private static final TestSite SITE = new TestSite();

    @Override
    public void register(Routes routes) {
        Api api = routes.owner().api();
        var request = Map.of("pageUrl", SITE.serve("/contact", Blocks.contactPage()), "name", routes.secret());
        String form = api.post("/sites/" + routes.newSite() + "/forms", request)
                .expect(201)
                .text("/id");
        api.post("/forms/" + form + "/versions", NO_BODY).expect(201);
        Dashboard dashboard = routes.owner().dashboard();
        dashboard.post("/alerts/channels", Map.of("kind", "email", "address", routes.secret() + "@example.com"));
        String channel = api.get("/alert-channels").text("/items/0/id");

        for (String prefix : List.of("", "/api/v1")) {
            routes.owned("POST " + prefix + "/forms/{id}/checks", NO_BODY, form);
            routes.owned("POST " + prefix + "/forms/{id}/adoptions", NO_BODY, form);
            routes.owned("GET " + prefix + "/forms/{id}/health", NO_BODY, form);
        }
        routes.owned("GET /api/v1/forms/{id}/timeline", NO_BODY, form);
        for (String list : List.of("health", "incidents", "alert-channels", "alert-deliveries")) {
            routes.scoped("GET /api/v1/" + list, NO_BODY);
        }
        routes.scoped("GET /alerts", NO_BODY);
        routes.scoped("POST /alerts/channels", Map.of("kind", "email", "address", "desk@example.com"))
                .needs(Role.ADMIN);
        routes.owned("POST /alerts/channels/{id}/test", NO_BODY, channel).needs(Role.ADMIN);
        routes.owned("POST /alerts/channels/{id}/delete", NO_BODY, channel).needs(Role.ADMIN);
    }
}
