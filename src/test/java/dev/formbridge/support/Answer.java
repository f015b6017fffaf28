package dev.formbridge.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP response. */
public record Answer(int status, HttpHeaders headers, String body) {

    /** Asserts the status, and shows the body if it is another. */
    public Answer expect(int expected) {
        assertThat(status).as("status of the answer %s", body).isEqualTo(expected);
        return this;
    }

    /** The header's first value, or null. */
    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    /** The value at a JSON pointer such as "/items/0/id", which must exist. */
    public String text(String pointer) {
        return json().requiredAt(pointer).asString();
    }

    /** The body's subresource integrity hash. */
    public String integrity() {
        try {
            return "sha384-"
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-384").digest(body.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Document html() {
        return Jsoup.parse(body);
    }
}
