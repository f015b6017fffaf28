package dev.formbridge.form.editing;

import dev.formbridge.form.definition.FieldType;
import java.util.List;
import org.springframework.util.StringUtils;

/** Which properties make sense for which type of field. */
public final class FieldProperties {
    /** The properties that some type lacks. */
    static final List<String> TYPED = List.of(
            "required",
            "help",
            "width",
            "options",
            "placeholder",
            "minLength",
            "maxLength",
            "pattern",
            "min",
            "max",
            "message",
            "validate",
            "default",
            "prefill",
            "autocomplete",
            "secret",
            "multiple",
            "accept");

    private FieldProperties() {}

    public static boolean has(FieldType type, String property) {
        boolean isText = switch (type) {
            case TEXT, EMAIL, TEL, URL, TEXTAREA -> true;
            default -> false;
        };
        boolean hasRange = type == FieldType.NUMBER || type == FieldType.DATE || type == FieldType.TIME;
        return switch (property) {
            case "options" -> type.hasOptions();
            case "placeholder" -> isText || type == FieldType.NUMBER || type == FieldType.SELECT;
            case "minLength", "maxLength", "pattern" -> isText;
            case "min", "max" -> hasRange;
            case "message" -> isText || hasRange;
            case "autocomplete" -> isText || hasRange || type == FieldType.SELECT;
            case "secret" -> type == FieldType.TEXT;
            case "multiple", "accept" -> type == FieldType.FILE;
            case "default", "prefill" -> type != FieldType.FILE;
            default -> type != FieldType.HIDDEN;
        };
    }

    public static String captionOf(FieldType type) {
        return switch (type) {
            case TEXT -> "Short text";
            case TEXTAREA -> "Long text";
            case TEL -> "Phone";
            case URL -> "Web address";
            case SELECT -> "Drop-down";
            case RADIO -> "Radio buttons";
            case CHECKBOX -> "Single tick box";
            case CHECKBOXES -> "Tick boxes";
            default -> StringUtils.capitalize(type.key());
        };
    }
}
