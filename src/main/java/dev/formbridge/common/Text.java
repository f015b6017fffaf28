package dev.formbridge.common;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks for single-line text that people type, such as names. */
public final class Text {

    private Text() {}

    /** The text without the spaces around it; refused when empty. */
    public static String required(String field, @Nullable String typed, int maxLength) {
        String text = optional(field, typed, maxLength);
        if (text == null) {
            throw Refusal.invalid(field, "Enter the " + inWords(field) + ".");
        }
        return text;
    }

    /** The text without the spaces around it, or null when empty. */
    public static @Nullable String optional(String field, @Nullable String typed, int maxLength) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        String text = typed.strip();
        if (text.codePointCount(0, text.length()) > maxLength) {
            throw Refusal.invalid(
                    field, "Shorten the %s to %d characters or fewer.".formatted(inWords(field), maxLength));
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(
                    field, "Remove the line breaks and control characters from the " + inWords(field) + ".");
        }
        return text;
    }

    private static String inWords(String field) {
        return field.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
