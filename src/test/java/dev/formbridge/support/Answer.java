package dev.formbridge.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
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

    public Document html() {
        return Jsoup.parse(body);
    }
}
