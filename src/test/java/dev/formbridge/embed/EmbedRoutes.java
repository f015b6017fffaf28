package dev.formbridge.embed;

import dev.formbridge.support.Api;
import dev.formbridge.support.Blocks;
import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;

class EmbedRoutes implements RouteFixtures {

    @Override
    public void register(Routes routes) {
        Api api = routes.owner().api();
        String form = Blocks.createForm(api, routes.newSite(), routes.secret());
        api.post("/forms/" + form + "/versions", Routes.NO_BODY).expect(201);

        routes.open("GET /embed/{formId}.js", form);
        routes.open("GET /embed/{formId}/v{number:[1-9]\\d{0,8}}.js", form, 1);
    }
}
