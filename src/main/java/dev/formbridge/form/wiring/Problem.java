package dev.formbridge.form.wiring;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.formbridge.form.definition.Field;
import dev.formbridge.form.definition.Mapping;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a draft, and how to mend it. An error blocks publishing.
 *
 * @param path where in the definition, such as {@code mappings[2].from}
 * @param field the custom field concerned
 * @param to the native field concerned
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        Severity severity,
        String code,
        String message,
        String path,
        @Nullable String field,
        @Nullable String to,
        @Nullable String part) {

    public enum Severity {
        @JsonProperty("error")
        ERROR,
        @JsonProperty("warning")
        WARNING
    }

    public boolean blocks() {
        return severity == Severity.ERROR;
    }

    /** A place in the definition, for making problems about it. */
    record Place(
            String path,
            @Nullable String field,
            @Nullable String to,
            @Nullable String part) {

        static Place setting(String path) {
            return new Place(path, null, null, null);
        }

        static Place field(int index, Field field) {
            return new Place("fields[" + index + "]", field.name(), null, null);
        }

        static Place mapping(int index, Mapping mapping) {
            return new Place("mappings[" + index + "]", null, mapping.to(), mapping.part());
        }

        Problem error(String code, String message) {
            return new Problem(Severity.ERROR, code, message, path, field, to, part);
        }

        Problem warning(String code, String message) {
            return new Problem(Severity.WARNING, code, message, path, field, to, part);
        }
    }
}
