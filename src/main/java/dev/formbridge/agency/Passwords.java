package dev.formbridge.agency;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.formbridge.common.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Checks and changes passwords. Hashing is slow on purpose, so it never happens in a transaction. */
@Service
public class Passwords {

    private static final int MIN_LENGTH = 8;
    private static final int MAX_BYTES = 72; // All that bcrypt reads.

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Members members;
    private final PasswordEncoder encoder;
    private final Throttles throttles;
    private final AuditLog audit;
    private final DaoAuthenticationProvider checker;

    Passwords(
            JdbcClient jdbc,
            TransactionTemplate transaction,
            Members members,
            PasswordEncoder encoder,
            Throttles throttles,
            AuditLog audit) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.members = members;
        this.encoder = encoder;
        this.throttles = throttles;
        this.audit = audit;
        checker = new DaoAuthenticationProvider(members);
        checker.setPasswordEncoder(encoder);
    }

    /** The id of the user with this email and password. An unknown email takes as long as a wrong password. */
    public Optional<String> check(String email, String password, String clientAddress) {
        throttles.guess(email, clientAddress);
        try {
            var attempt = UsernamePasswordAuthenticationToken.unauthenticated(email, password);
            String userId = requireNonNull(checker.authenticate(attempt)).getName();
            throttles.guessedRight(email, clientAddress);
            return Optional.of(userId);
        } catch (BadCredentialsException e) {
            return Optional.empty();
        } catch (InternalAuthenticationServiceException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    /** Changes the signed-in member's password, and ends all their logins. */
    public void change(String currentPassword, String password, String clientAddress) {
        Actor.Member member = CurrentAgency.member();
        if (check(member.email(), currentPassword, clientAddress).isEmpty()) {
            throw Refusal.invalid("currentPassword", "That is not your current password. Type it again.");
        }
        String hash = hashOfNew(password);
        transaction.executeWithoutResult(status -> replace(member.userId(), hash, "Changed their password"));
    }

    /** Stores a hash in the caller's transaction, and ends every other way into the account. */
    void replace(String userId, String hash, String summary) {
        jdbc.sql("update users set password_hash = ? where id = ?")
                .params(hash, userId)
                .update();
        jdbc.sql("delete from password_resets where user_id = ?").param(userId).update();
        members.endLogins(userId);
        audit.record("password.changed", userId, summary);
    }

    String hashOfNew(@Nullable String password) {
        if (password == null || password.length() < MIN_LENGTH) {
            throw Refusal.invalid("password", "Choose a password of at least " + MIN_LENGTH + " characters.");
        }
        if (password.getBytes(UTF_8).length > MAX_BYTES) {
            throw Refusal.invalid(
                    "password",
                    "Choose a password of at most " + MAX_BYTES + " characters; accents and symbols count extra.");
        }
        return requireNonNull(encoder.encode(password));
    }
}
