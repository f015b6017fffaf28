package dev.formbridge.agency;

import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;

class OpenRoutes implements RouteFixtures {

    @Override
    public void register(Routes routes) {
        routes.open("GET /login");
        routes.open("GET /signup");
        routes.open("POST /signup");
        routes.open("GET /error");
        routes.open("GET /actuator/health");
        routes.open("GET /actuator/health/**");
    }
}
