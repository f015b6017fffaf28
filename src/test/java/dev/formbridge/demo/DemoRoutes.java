package dev.formbridge.demo;

import static dev.formbridge.support.Routes.NO_BODY;

import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;

class DemoRoutes implements RouteFixtures {

    @Override
    public void register(Routes routes) {
        String page = routes.owner().dashboard().post("/samples", NO_BODY).header("Location");

        routes.scoped("POST /samples", NO_BODY);
        routes.open("GET /demo/{id}", page.substring(page.lastIndexOf('/') + 1));
    }
}
