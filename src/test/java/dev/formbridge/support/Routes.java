package dev.formbridge.support;

import dev.formbridge.agency.Role;
import dev.formbridge.common.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    public record Call(String route, Access access, Object body, List<Object> pathValues, Role least) {

        public String method() {
            return route.split(" ", 2)[0];
        }

        public String path() {
            return UriComponentsBuilder.fromPath(route.split(" ", 2)[1])
                    .buildAndExpand(pathValues.toArray())
                    .toUriString();
        }
    }

    public interface Added {
        /** States the least role that may use the route. */
        void needs(Role least);
    }

    public static final Map<String, Object> NO_BODY = Map.of();

    private final TestAgency owner;
    private final String secret = Ids.next();
    private final List<Call> calls = new ArrayList<>();

    public Routes(TestAgency owner) {
        this.owner = owner;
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
        return List.copyOf(calls);
    }

    private Added add(String route, Access access, Object body, Object... pathValues) {
        int index = calls.size();
        calls.add(new Call(
                route, access, body, List.of(pathValues), route.startsWith("GET ") ? Role.VIEWER : Role.EDITOR));
        return least -> calls.set(index, new Call(route, access, body, List.of(pathValues), least));
    }
}
