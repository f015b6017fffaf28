package dev.formbridge.common;

import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Applies a PATCH body to a record: a key that is absent keeps its value, and null clears it. */
@Component
public class JsonPatcher {

    private final JsonMapper json;

    JsonPatcher(JsonMapper json) {
        this.json = json;
    }

    public <T extends Record> T apply(ObjectNode patch, T current, Class<T> type) {
        ObjectNode merged = json.valueToTree(current);
        try {
            return json.treeToValue(merged.setAll(patch), type);
        } catch (JacksonException e) {
            throw JsonRefusals.of(e);
        }
    }
}
