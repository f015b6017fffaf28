package dev.formbridge.agency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.Api;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.RouteFixtures;
import dev.formbridge.support.Routes;
import dev.formbridge.support.Routes.Access;
import dev.formbridge.support.Routes.Call;
import dev.formbridge.support.Superuser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** Tries every mapped route as a stranger, as another agency and as its owner. See {@link RouteFixtures}. */
class RouteWalkTest extends AppTest {

    /** The one route that is neither public nor any agency's. */
    private static final String METRICS = "/actuator/prometheus";

    @Autowired
    private ApplicationContext application;

    private Routes routes;
    private JdbcClient superuser;

    @BeforeEach
    void gatherFixtures() {
        superuser = Superuser.of(application).jdbc();
        routes = Routes.allOf(agency);
    }

    @Test
    void noAgencyOpensTheMetrics() {
        anonymous().get(METRICS).expect(401);
        anonymous().get(METRICS, "Authorization", "Bearer " + api.token()).expect(401);
        agency.dashboard().get(METRICS).expect(401);
    }

    @Test
    void everyMappedRouteHasAFixture() {
        List<String> mapped = application.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().keySet().stream())
                .flatMap(RouteWalkTest::routesOf)
                .filter(route -> !route.equals("GET " + METRICS))
                .toList();

        assertThat(routes.calls().stream().map(Call::route))
                .as("the routes that RouteFixtures register")
                .hasSameElementsAs(mapped);
        assertThat(application.getBeanNamesForType(RouterFunction.class))
                .as("functional routes, which this walk cannot list")
                .isEmpty();
    }

    @Test
    void noRouteLetsAnotherAgencyIn() {
        walk();
    }

    @Test
    void noRouteLetsAnotherAgencyInWhenTheRoleBypassesRowSecurity() {
        superuser.sql("alter role formbridge bypassrls").update();
        try {
            walk();
        } finally {
            superuser.sql("alter role formbridge nobypassrls").update();
        }
    }

    private void walk() {
        var visitor = new Dashboard(url(""));
        visitor.get("/login");
        var nobody = new Caller(new Api(url(""), "no-such-token"), visitor, () -> visitor);
        var intruder = Caller.of(newAgency());
        var owner = Caller.of(agency);
        List<Call> guarded = routes.calls().stream()
                .filter(call -> call.access() != Access.OPEN)
                .toList();
        List<String> rowsBefore = ownersRows();

        for (Call call : routes.calls()) {
            assertThat(Caller.asksWhoIsThere(nobody.send(call)))
                    .as("%s asks for a login or token", call.route())
                    .isEqualTo(call.access() != Access.OPEN);
        }
        for (Call call : guarded) {
            Answer answer = intruder.send(call);
            assertThat(answer.body()).as("%s for another agency", call.route()).doesNotContain(routes.secret());
            if (call.access() == Access.OWNED) {
                assertThat(answer.status())
                        .as("%s for another agency", call.route())
                        .isEqualTo(404);
            } else {
                Caller.assertWorks(call, answer);
            }
        }
        assertThat(ownersRows()).isEqualTo(rowsBefore).anyMatch(row -> row.contains(routes.secret()));
        // A 404 proves something only if the same request works for the owner.
        guarded.stream().filter(call -> call.access() == Access.OWNED).forEach(owner::assertMay);
    }

    private List<String> ownersRows() {
        return Superuser.of(application).rowsOf(agency);
    }

    private static Stream<String> routesOf(RequestMappingInfo mapping) {
        List<String> methods = mapping.getMethodsCondition().getMethods().stream()
                .map(Enum::name)
                .toList();
        return (methods.isEmpty() ? List.of("GET") : methods)
                .stream().flatMap(method -> mapping.getPatternValues().stream().map(path -> method + " " + path));
    }
}
