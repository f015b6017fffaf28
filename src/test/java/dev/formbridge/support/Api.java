package dev.formbridge.support;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;

/** The REST API with one token. Paths start after /api/v1. A string body is sent as it is, and any other as JSON. */
public record Api(String baseUrl, String token) {

    public Answer get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    public Answer post(String path, Object body, String... headers) {
        return send("POST", path, body, headers);
    }

    public Answer put(String path, Object body, String... headers) {
        return send("PUT", path, body, headers);
    }

    public Answer patch(String path, Object body, String... headers) {
        return send("PATCH", path, body, headers);
    }

    public Answer delete(String path, String... headers) {
        return send("DELETE", path, "", headers);
    }

    /** Makes a site and returns its id. */
    public String createSite(String name, String url) {
        return post("/sites", Map.of("name", name, "url", url)).expect(201).text("/id");
    }

    public Answer send(String method, String path, Object body, String... headers) {
        String json = body instanceof String text ? text : JsonMapper.shared().writeValueAsString(body);
        String[] own = {"Authorization", "Bearer " + token, "Content-Type", "application/json"};
        return new Http(baseUrl + "/api/v1")
                .send(method, path, BodyPublishers.ofString(json), StringUtils.concatenateStringArrays(own, headers));
    }
}
