package dev.formbridge.site;

import static dev.formbridge.support.Routes.NO_BODY;

import dev.formbridge.agency.Role;
import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;
import java.util.Map;

class SiteRoutes implements RouteFixtures {

    @Override
    public void register(Routes routes) {
        String site = routes.newSite();
        var details = Map.of("name", "Another name", "url", "another.example");

        routes.scoped("GET /api/v1/sites", NO_BODY);
        routes.scoped("POST /api/v1/sites", details);
        routes.owned("GET /api/v1/sites/{id}", NO_BODY, site);
        routes.owned("PATCH /api/v1/sites/{id}", details, site);
        routes.owned("DELETE /api/v1/sites/{id}", NO_BODY, routes.newSite());

        routes.scoped("GET /", NO_BODY);
        routes.scoped("GET /sites/new", NO_BODY).needs(Role.EDITOR);
        routes.scoped("POST /sites", details);
        routes.owned("GET /sites/{id}/settings", NO_BODY, site);
        routes.owned("POST /sites/{id}/settings", details, site);
        routes.owned("POST /sites/{id}/delete", NO_BODY, routes.newSite());
    }
}
