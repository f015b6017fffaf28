package dev.formbridge.apidocs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Holds JSON to a schema's types and choices. Unlike a validator, it also minds a key that the schema leaves out. */
record SchemaCheck(JsonNode document, List<String> faults) {

    SchemaCheck(JsonNode document) {
        this(document, new ArrayList<>());
    }

    void check(String where, JsonNode value, JsonNode schema) {
        if (schema.has("$ref")) {
            check(
                    where,
                    value,
                    document.requiredAt(schema.get("$ref").asString().substring(1)));
        } else if (schema.has("anyOf")) {
            check(where, value, schema.get("anyOf").get(value.isNull() ? 1 : 0));
        } else if (schema.isMissingNode() || !fits(value, schema)) {
            faults.add(where + " is " + value + ", against " + schema);
        } else if (schema.has("properties")) {
            value.forEachEntry((key, inner) ->
                    check(where + " ." + key, inner, schema.get("properties").path(key)));
        } else if (schema.has("items")) {
            value.forEach(item -> check(where + " []", item, schema.get("items")));
        }
    }

    private static boolean fits(JsonNode value, JsonNode schema) {
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        return (!schema.has("type") || schema.get("type").toString().contains(type))
                && (!schema.has("enum") || schema.get("enum").values().contains(value));
    }
}
