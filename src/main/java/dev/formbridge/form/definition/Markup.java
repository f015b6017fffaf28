package dev.formbridge.form.definition;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Who writes the form's HTML.
 *
 * @param html an agency's own markup, if it was pasted: it goes into the snippet, never into the script
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Markup(Mode mode, @Nullable String html) {

    public static final Markup GENERATED = new Markup(Mode.GENERATED, null);

    public enum Mode {
        @JsonProperty("generated")
        GENERATED,
        @JsonProperty("own")
        OWN
    }

    public Markup {
        mode = requireNonNullElse(mode, Mode.GENERATED);
        html = Defaults.text(html);
    }

    public boolean own() {
        return mode == Mode.OWN;
    }
}
