package dev.formbridge.agency;

import dev.formbridge.common.RecordMapper;
import dev.formbridge.common.Refusal;
import dev.formbridge.common.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Service;

/** People and the agencies that they belong to. An account lasts as long as it belongs to one. */
@Service
public class Members implements UserDetailsService {

    static final int MAX_EMAIL_LENGTH = 254;

    private static final Pattern EMAIL = Pattern.compile("[^@\\s\\p{Cc}<>,;]+@[^@\\s\\p{Cc}<>,;]+");

    private final JdbcClient jdbc;
    private final NarrowPaths narrowPaths;

    Members(JdbcClient jdbc, NarrowPaths narrowPaths) {
        this.jdbc = jdbc;
        this.narrowPaths = narrowPaths;
    }

    /** The login is named by the user's id, which outlives a change of address. */
    @Override
    public UserDetails loadUserByUsername(String email) {
        return findLogin(email).orElseThrow(() -> new UsernameNotFoundException("No user has this address"));
    }

    /** The user as a member of each agency, oldest first. Read on every request, so removal acts at once. */
    public List<Actor.Member> membershipsOf(String userId) {
        return narrowPaths.read(
                "user",
                userId,
                sql -> sql.sql("""
                        select m.agency_id, a.name as agency_name, m.user_id, u.email, m.role
                        from memberships m
                        join agencies a on a.id = m.agency_id
                        join users u on u.id = m.user_id
                        where m.user_id = ?
                        order by m.created_at""")
                        .param(userId)
                        .query(RecordMapper.of(Actor.Member.class))
                        .list());
    }

    Optional<UserDetails> findLogin(String typedEmail) {
        String email = normalised(typedEmail);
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

    /** Stores a new user, in the caller's transaction, which must go on to {@link #admit} them. */
    void register(Actor.Member member, String passwordHash) {
        try {
            jdbc.sql("insert into users (id, email, password_hash) values (?, ?, ?)")
                    .params(member.userId(), member.email(), passwordHash)
                    .update();
        } catch (DuplicateKeyException e) {
            throw Refusal.invalid("email", "This address already has an account. Sign in instead.");
        }
    }

    /** Stores a membership, in the caller's transaction. */
    void admit(Actor.Member member) {
        try {
            jdbc.sql("insert into memberships (agency_id, user_id, role) values (?, ?, ?)")
                    .params(member.agencyId(), member.userId(), member.role().name())
                    .update();
        } catch (DuplicateKeyException e) {
            throw Refusal.conflict("You already belong to " + member.agencyName() + ". Choose it in the account menu.");
        }
    }

    /** Ends a membership of the current agency, and the account with it if it was the last. */
    void dismiss(String userId) {
        // Two agencies that remove one person at once must not each leave the account to the other.
        jdbc.sql("select id from users where id = ? for update")
                .param(userId)
                .query()
                .listOfRows();
        if (membershipsOf(userId).stream().allMatch(member -> member.agencyId().equals(CurrentAgency.id()))) {
            jdbc.sql("delete from users where id = ?").param(userId).update();
            endLogins(userId);
        } else {
            jdbc.sql("delete from memberships where agency_id = ? and user_id = ?")
                    .params(CurrentAgency.id(), userId)
                    .update();
        }
    }

    /** In plain SQL, because Spring Session's repository would not join the caller's transaction. */
    void endLogins(String userId) {
        jdbc.sql("delete from spring_session where principal_name = ?")
                .param(userId)
                .update();
    }

    static String normalised(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    static String checkedEmail(@Nullable String typed) {
        String email = normalised(Text.required("email", typed, MAX_EMAIL_LENGTH));
        if (!EMAIL.matcher(email).matches()) {
            throw Refusal.invalid("email", "Enter an email address, such as you@example.com.");
        }
        return email;
    }
}
