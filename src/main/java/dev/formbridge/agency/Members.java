package dev.formbridge.agency;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formbridge.common.Refusal;
import dev.formbridge.common.Text;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;

/** People, their passwords, and the agencies that they belong to. */
@Service
public class Members implements UserDetailsService {

    private static final int MIN_PASSWORD_LENGTH = 8;
    private static final int MAX_PASSWORD_BYTES = 72; // All that bcrypt reads.
    private static final int MAX_EMAIL_LENGTH = 254;
    private static final Pattern EMAIL = Pattern.compile("[^@\\s\\p{Cc}]+@[^@\\s\\p{Cc}]+");

    private final JdbcClient jdbc;
    private final NarrowPaths narrowPaths;
    private final PasswordEncoder passwords;

    Members(JdbcClient jdbc, NarrowPaths narrowPaths, PasswordEncoder passwords) {
        this.jdbc = jdbc;
        this.narrowPaths = narrowPaths;
        this.passwords = passwords;
    }

    /** The login is named by the user's id, which outlives a change of address. */
    @Override
    public UserDetails loadUserByUsername(String email) {
        return findLogin(email).orElseThrow(() -> new UsernameNotFoundException("No user has this address"));
    }

    /** The user as a member of the agency that they joined first. Read on every request, so removal acts at once. */
    public Optional<Actor.Member> find(String userId) {
        return narrowPaths.read(
                "user",
                userId,
                sql -> sql.sql("""
                        select m.agency_id, a.name as agency_name, m.user_id, u.email, m.role
                        from memberships m
                        join agencies a on a.id = m.agency_id
                        join users u on u.id = m.user_id
                        where m.user_id = ?
                        order by m.created_at
                        limit 1""").param(userId).query(Actor.Member.class).optional());
    }

    Optional<UserDetails> findLogin(String typedEmail) {
        String email = typedEmail.strip().toLowerCase(Locale.ROOT);
        if (!EMAIL.matcher(email).matches()) {
            return Optional.empty();
        }
        return narrowPaths.read(
                "email",
                email,
                sql -> sql.sql("select id, password_hash from users where email = ?")
                        .param(email)
                        .<UserDetails>query((row, index) ->
                                new User(row.getString("id"), row.getString("password_hash"), List.of()))
                        .optional());
    }

    /** Stores a new user and their membership, in the caller's transaction. */
    void add(Actor.Member member, String passwordHash) {
        try {
            jdbc.sql("insert into users (id, email, password_hash) values (?, ?, ?)")
                    .params(member.userId(), member.email(), passwordHash)
                    .update();
        } catch (DuplicateKeyException e) {
            throw Refusal.invalid("email", "This address already has an account. Sign in instead.");
        }
        jdbc.sql("insert into memberships (agency_id, user_id, role) values (?, ?, ?)")
                .params(member.agencyId(), member.userId(), member.role().name())
                .update();
    }

    String hashOfNew(@Nullable String password) {
        if (password == null || password.length() < MIN_PASSWORD_LENGTH) {
            throw Refusal.invalid("password", "Choose a password of at least " + MIN_PASSWORD_LENGTH + " characters.");
        }
        if (password.getBytes(UTF_8).length > MAX_PASSWORD_BYTES) {
            throw Refusal.invalid(
                    "password",
                    "Choose a password of at most " + MAX_PASSWORD_BYTES
                            + " characters; accents and symbols count extra.");
        }
        return Objects.requireNonNull(passwords.encode(password));
    }

    static String checkedEmail(@Nullable String typed) {
        String email = Text.required("email", typed, MAX_EMAIL_LENGTH).toLowerCase(Locale.ROOT);
        if (!EMAIL.matcher(email).matches()) {
            throw Refusal.invalid("email", "Enter an email address, such as you@example.com.");
        }
        return email;
    }
}
