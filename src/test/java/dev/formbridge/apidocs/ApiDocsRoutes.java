package dev.formbridge.apidocs;

import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;

class ApiDocsRoutes implements RouteFixtures {

    @Override
    public void register(Routes routes) {
        routes.open("GET /api/docs");
        routes.open("GET /api/openapi");
        routes.open("GET /api/openapi.yaml");
    }
}
