package dev.formbridge.agency;

import dev.formbridge.common.Ids;
import dev.formbridge.common.Text;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.token.Sha512DigestUtils;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** API tokens. Only a hash is kept; a fast one will do, as a token is too long to guess. */
@Service
public class ApiTokens {

    private static final int MAX_NAME_LENGTH = 100;

    private final JdbcClient jdbc;
    private final NarrowPaths narrowPaths;

    ApiTokens(JdbcClient jdbc, NarrowPaths narrowPaths) {
        this.jdbc = jdbc;
        this.narrowPaths = narrowPaths;
    }

    /** Makes a token for the current agency and returns its secret, which cannot be read again. */
    @Transactional
    public String create(String name) {
        String secret = "fb_" + Ids.secret();
        store(Text.required("name", name, MAX_NAME_LENGTH), secret);
        return secret;
    }

    public Optional<Actor.Token> authenticate(String secret) {
        String hash = Sha512DigestUtils.shaHex(secret);
        return narrowPaths.read(
                "token",
                hash,
                sql -> sql.sql("select agency_id, id as token_id, name, read_only from api_tokens where token_hash = ?")
                        .param(hash)
                        .query(Actor.Token.class)
                        .optional());
    }

    /** Stores a token in the caller's transaction. */
    void store(String name, String secret) {
        jdbc.sql("insert into api_tokens (id, agency_id, name, token_hash) values (?, ?, ?, ?)")
                .params(Ids.next(), CurrentAgency.id(), name, Sha512DigestUtils.shaHex(secret))
                .update();
    }
}
