package dev.formbridge.agency;

import dev.formbridge.common.Ids;
import dev.formbridge.common.Refusal;
import dev.formbridge.common.Text;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes agencies. */
@Service
public class Agencies {

    private static final int MAX_NAME_LENGTH = 200;

    enum SignUpPolicy {
        OPEN,
        CLOSED
    }

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Members members;
    private final SignUpPolicy policy;

    Agencies(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Members members,
            @Value("${formbridge.signup}") SignUpPolicy policy) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.members = members;
        this.policy = policy;
    }

    public boolean isSignUpOpen() {
        return policy == SignUpPolicy.OPEN;
    }

    public void requireOpenSignUp() {
        if (!isSignUpOpen()) {
            throw Refusal.forbidden("Sign-up is closed here. Ask whoever runs this Formbridge for an account.");
        }
    }

    /** Makes an agency and its owner, and returns the owner. */
    public Actor.Member signUp(SignUp request) {
        requireOpenSignUp();
        return create(request, owner -> {});
    }

    /** Makes an agency whatever the sign-up policy. {@code setUp} runs as its owner, in the same transaction. */
    Actor.Member create(SignUp request, Consumer<Actor.Member> setUp) {
        String name = Text.required("agencyName", request.agencyName(), MAX_NAME_LENGTH);
        var owner = new Actor.Member(Ids.next(), name, Ids.next(), Members.checkedEmail(request.email()), Role.OWNER);
        // Hashing is slow on purpose, so it must not hold a connection.
        String passwordHash = members.hashOfNew(request.password());
        CurrentAgency.Scope scope = CurrentAgency.enter(owner);
        try (scope) {
            transaction.executeWithoutResult(status -> {
                jdbc.sql("insert into agencies (id, name) values (?, ?)")
                        .params(owner.agencyId(), name)
                        .update();
                members.add(owner, passwordHash);
                setUp.accept(owner);
            });
        }
        return owner;
    }
}
