package dev.formbridge.agency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.Answer;
import dev.formbridge.support.Api;
import dev.formbridge.support.Dashboard;
import dev.formbridge.support.Routes.Call;
import dev.formbridge.support.TestAgency;
import java.util.Map;
import java.util.function.Supplier;

/** Someone who sends the route fixtures, by token under /api/v1 and by login elsewhere. */
record Caller(Api api, Dashboard dashboard, Supplier<Dashboard> understudy) {

    static Caller of(TestAgency agency) {
        return new Caller(
                agency.api(),
                agency.dashboard(),
                () -> agency.newMember(Role.OWNER).dashboard());
    }

    @SuppressWarnings("unchecked") // Routes documents that a page's body is a map of fields.
    Answer send(Call call) {
        if (call.isApi()) {
            return api.send(call.method(), call.path().substring("/api/v1".length()), call.body());
        }
        return (call.disruptive() ? understudy.get() : dashboard)
                .send(call.method(), call.path(), (Map<String, ?>) call.body());
    }

    void assertMay(Call call) {
        assertWorks(call, send(call));
    }

    static void assertWorks(Call call, Answer answer) {
        assertThat(answer.status())
                .as("%s answered %s", call.route(), answer.body())
                .isLessThan(400);
        assertThat(asksWhoIsThere(answer))
                .as("%s asks for a login", call.route())
                .isFalse();
    }

    static boolean asksWhoIsThere(Answer answer) {
        return answer.status() == 401
                || String.valueOf(answer.header("Location")).matches("/login(\\?expired)?");
    }
}
