package dev.formbridge.agency;

import dev.formbridge.common.Ids;
import dev.formbridge.common.PublicUrl;
import dev.formbridge.common.Refusal;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.token.Sha512DigestUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Links that let their holder choose a new password, once, within an hour. Only a hash of each key is kept. */
@Component
class ResetLinks {

    private final JdbcClient jdbc;
    private final Members members;
    private final PublicUrl publicUrl;

    ResetLinks(JdbcClient jdbc, Members members, PublicUrl publicUrl) {
        this.jdbc = jdbc;
        this.members = members;
        this.publicUrl = publicUrl;
    }

    /** A new link, if the address has an account. */
    @Transactional
    Optional<String> issue(String email) {
        jdbc.sql("delete from password_resets where expires_at < now()").update();
        return members.findLogin(email).map(login -> {
            String key = Ids.secret();
            jdbc.sql(
                            "insert into password_resets (key_hash, user_id, expires_at) values (?, ?, now() + interval '1 hour')")
                    .params(Sha512DigestUtils.shaHex(key), login.getUsername())
                    .update();
            return publicUrl.resolve("/reset?key=" + key);
        });
    }

    @Transactional(readOnly = true)
    Actor.Member holderOf(String key) {
        return jdbc.sql("select user_id from password_resets where key_hash = ? and expires_at > now()")
                .param(Sha512DigestUtils.shaHex(key))
                .query((row, index) -> row.getString("user_id"))
                .optional()
                .flatMap(userId -> members.membershipsOf(userId).stream().findFirst())
                .orElseThrow(ResetLinks::spent);
    }

    /** Uses a link up, in the caller's transaction. Of two who try at once, one is refused. */
    void spend(String key) {
        if (jdbc.sql("delete from password_resets where key_hash = ?")
                        .param(Sha512DigestUtils.shaHex(key))
                        .update()
                == 0) {
            throw spent();
        }
    }

    private static Refusal spent() {
        return Refusal.gone("This reset link has expired or was already used. Ask for a new one on the sign-in page.");
    }
}
