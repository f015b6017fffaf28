package dev.formbridge.form.definition;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The style of generated markup.
 *
 * @param tokens values for the custom properties {@code --formbridge-<token>}
 * @param css rules that apply inside the form only
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Look(
        Preset preset,
        @JsonSetter(contentNulls = Nulls.FAIL) Map<String, String> tokens,
        @Nullable String css) {

    public static final Look INHERITED = new Look(Preset.INHERIT, Map.of(), null);
    public static final List<String> TOKENS = List.of(
            "accent",
            "accent-text",
            "text",
            "background",
            "field-background",
            "border",
            "error",
            "radius",
            "spacing",
            "font",
            "font-size");

    public enum Preset {
        INHERIT,
        CARD,
        SOFT,
        UNDERLINE,
        BOLD;

        @JsonValue
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Look {
        preset = requireNonNullElse(preset, Preset.INHERIT);
        tokens = Defaults.map(tokens);
        css = Defaults.text(css);
    }
}
