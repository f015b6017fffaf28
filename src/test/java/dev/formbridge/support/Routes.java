package dev.formbridge.support;

import dev.formbridge.agency.Role;
import dev.formbridge.common.Ids;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.platform.commons.support.ReflectionSupport;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Requests that work for {@link #owner()}, for another agency to try. A route is written as it is mapped, such as
 * "GET /sites/{id}". A body is JSON under /api, and a map of form fields elsewhere. The owner's own requests run last,
 * in the order given, and each must succeed; so give a delete a record of its own. A GET is taken to be for viewers
 * and any other method for editors, unless {@link Added#needs} says otherwise.
 */
public final class Routes {

    public enum Access {
        OWNED,
        SCOPED,
        OPEN
    }

    public record Call(
            String route, Access access, Object body, List<Object> pathValues, Role least, boolean disruptive) {

        public boolean isApi() {
            return path().startsWith("/api/v1/");
        }

        public String method() {
            return route.split(" ", 2)[0];
        }

        public String template() {
            return route.split(" ", 2)[1];
        }

        public String path() {
            return UriComponentsBuilder.fromPath(template())
                    .buildAndExpand(pathValues.toArray())
                    .toUriString();
        }
    }

    /** The route that was just added. */
    public final class Added {

        private final int index = calls.size() - 1;

        /** States the least role that may use the route. */
        public Added needs(Role least) {
            return replace(least, calls.get(index).disruptive());
        }

        /** For a route that ends or redirects its sender's login. It is sent last, by a member made for it. */
        public Added disrupts() {
            return replace(calls.get(index).least(), true);
        }

        private Added replace(Role least, boolean disruptive) {
            Call call = calls.get(index);
            calls.set(index, new Call(call.route(), call.access(), call.body(), call.pathValues(), least, disruptive));
            return this;
        }
    }

    public static final Map<String, Object> NO_BODY = Map.of();

    private static final List<Class<?>> FIXTURES = ReflectionSupport.findAllClassesInPackage(
            "dev.formbridge", type -> RouteFixtures.class.isAssignableFrom(type) && !type.isInterface(), name -> true);

    private final TestAgency owner;
    private final String secret = Ids.next();
    private final List<Call> calls = new ArrayList<>();

    private Routes(TestAgency owner) {
        this.owner = owner;
    }

    /** Every module's routes, with records made for {@code owner}. */
    public static Routes allOf(TestAgency owner) {
        var routes = new Routes(owner);
        FIXTURES.forEach(type -> ((RouteFixtures) ReflectionSupport.newInstance(type)).register(routes));
        return routes;
    }

    public TestAgency owner() {
        return owner;
    }

    /** Put this in the names of the owner's records, and in no request body: nobody else may ever be shown it. */
    public String secret() {
        return secret;
    }

    /** Makes a site for the owner and returns its id. */
    public String newSite() {
        return owner.api().createSite(secret, "https://client.example");
    }

    /** A route that names one of the owner's records. Another agency must get a 404. */
    public Added owned(String route, Object body, Object... pathValues) {
        return add(route, Access.OWNED, body, pathValues);
    }

    /** A route that names no record, such as a list. It must work for another agency, on that agency's data. */
    public Added scoped(String route, Object body) {
        return add(route, Access.SCOPED, body);
    }

    /** A route that is meant for anyone, and so must not ask for a login or a token. */
    public void open(String route, Object... pathValues) {
        add(route, Access.OPEN, NO_BODY, pathValues);
    }

    public List<Call> calls() {
        return calls.stream().sorted(Comparator.comparing(Call::disruptive)).toList();
    }

    private Added add(String route, Access access, Object body, Object... pathValues) {
        Role least = route.startsWith("GET ") ? Role.VIEWER : Role.EDITOR;
        calls.add(new Call(route, access, body, List.of(pathValues), least, false));
        return new Added();
    }
}
