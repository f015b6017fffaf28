package dev.formbridge.support.site;

import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON as JavaScript writes it, with bare keys and single quotes, which a Java string holds without escapes. */
public final class Json {

    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private Json() {}

    public static JsonNode json(String text) {
        return LENIENT.readTree(text);
    }

    /** An object from what stands between its braces. */
    public static ObjectNode object(String properties) {
        return (ObjectNode) json("{" + properties + "}");
    }
}
