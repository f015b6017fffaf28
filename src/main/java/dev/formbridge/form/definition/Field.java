package dev.formbridge.form.definition;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of the custom form.
 *
 * @param message replaces the complaint when a limit or the pattern is not met
 * @param prefill the URL parameter that fills it
 * @param secret hides what is typed, and keeps it out of the contact email
 * @param accept a file field's {@code accept} attribute
 * @param step counted from 1
 * @param group neighbours with the same group share it as their legend
 * @param section a heading before the field
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Field(
        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL) @JsonInclude
        String name,

        FieldType type,
        String label,
        boolean required,
        @JsonSetter(contentNulls = Nulls.FAIL) List<Option> options,
        @Nullable String help,
        @Nullable String placeholder,
        @Nullable Width width,
        @Nullable Integer minLength,
        @Nullable Integer maxLength,
        @Nullable String min,
        @Nullable String max,
        @Nullable String pattern,
        @Nullable String message,
        @Nullable Validation validate,
        @JsonProperty("default") @Nullable String initial,
        @Nullable String prefill,
        @Nullable String autocomplete,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean secret,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean multiple,
        @Nullable String accept,
        @Nullable Condition showIf,
        @Nullable Integer step,
        @Nullable String group,
        @Nullable Section section) {

    /** What a tick answers, in {@code values} and in conditions. */
    public static final List<String> TICK_ANSWERS = List.of("true", "false");

    public enum Width {
        @JsonProperty("full")
        FULL,
        @JsonProperty("half")
        HALF,
        @JsonProperty("third")
        THIRD
    }

    public enum Validation {
        @JsonProperty("submit")
        SUBMIT,
        @JsonProperty("blur")
        BLUR
    }

    public record Option(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            String value,

            String label) {
        public Option {
            label = requireNonNullElse(Defaults.text(label), value);
        }
    }

    /** Shows a field while another has one of the answers {@code is}, none of {@code isNot}, or else any answer. */
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Condition(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL) @JsonInclude
            String field,

            @JsonSetter(contentNulls = Nulls.FAIL) List<String> is,
            @JsonSetter(contentNulls = Nulls.FAIL) List<String> isNot) {
        public Condition {
            is = Defaults.list(is);
            isNot = Defaults.list(isNot);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public record Section(@Nullable String title, @Nullable String text) {
        public Section {
            title = Defaults.text(title);
            text = Defaults.text(text);
        }
    }

    public Field {
        type = requireNonNullElse(type, FieldType.TEXT);
        label = requireNonNullElse(Defaults.text(label), name);
        options = Defaults.list(options);
        help = Defaults.text(help);
        placeholder = Defaults.text(placeholder);
        min = Defaults.text(min);
        max = Defaults.text(max);
        pattern = Defaults.text(pattern);
        message = Defaults.text(message);
        initial = Defaults.text(initial);
        prefill = Defaults.text(prefill);
        autocomplete = Defaults.text(autocomplete);
        accept = Defaults.text(accept);
        group = Defaults.text(group);
    }

    /** Every answer that it can give, or nothing if the visitor may type anything. */
    public List<String> answers() {
        if (type == FieldType.CHECKBOX) {
            return TICK_ANSWERS;
        }
        return type.hasOptions()
                ? options.stream()
                        .map(Option::value)
                        .filter(value -> !value.isEmpty())
                        .toList()
                : List.of();
    }

    public int stepNumber() {
        return requireNonNullElse(step, 1);
    }
}
