package dev.formbridge.bridge;

import dev.formbridge.form.definition.Words;

/** The default words, so that these tests say which message is shown without repeating it. */
final class English {

    private English() {}

    static String word(String key) {
        return Words.defaults("en").get(key);
    }

    static String word(String key, String limit) {
        return word(key).replace("{limit}", limit);
    }
}
