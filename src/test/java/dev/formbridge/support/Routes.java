package dev.formbridge.support;

import dev.formbridge.common.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Requests that work for {@link #owner()}, for another agency to try. A route is written as it is mapped, such as
 * "GET /sites/{id}". A body is JSON under /api, and a map of form fields elsewhere. The owner's own requests run last,
 * in the order given, and each must succeed; so give a delete a record of its own.
 */
public final class Routes {

    public enum Access {
        OWNED,
        SCOPED,
        OPEN
    }

    public record Call(String route, Access access, Object body, List<Object> pathValues) {

        public String method() {
            return route.split(" ", 2)[0];
        }

        public String path() {
            return UriComponentsBuilder.fromPath(route.split(" ", 2)[1])
                    .buildAndExpand(pathValues.toArray())
                    .toUriString();
        }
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
    public void owned(String route, Object body, Object... pathValues) {
        calls.add(new Call(route, Access.OWNED, body, List.of(pathValues)));
    }

    /** A route that names no record, such as a list. It must work for another agency, on that agency's data. */
    public void scoped(String route, Object body) {
        calls.add(new Call(route, Access.SCOPED, body, List.of()));
    }

    /** A route that is meant for anyone, and so must not ask for a login or a token. */
    public void open(String route, Object... pathValues) {
        calls.add(new Call(route, Access.OPEN, NO_BODY, List.of(pathValues)));
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }
}
