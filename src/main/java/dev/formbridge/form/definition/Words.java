package dev.formbridge.form.definition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.formbridge.discovery.NativeForm;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/** Everything that a visitor reads besides the fields: the definition's own words, else those of its language. */
public final class Words {

    public static final List<String> LANGUAGES = List.of("en", "fr", "de", "es", "it", "pt");

    private static final Map<String, Map<String, String>> DEFAULTS =
            LANGUAGES.stream().collect(Collectors.toUnmodifiableMap(language -> language, Words::load));

    private final String language;
    private final Map<String, String> own;

    private Words(String language, Map<String, String> own) {
        this.language = language;
        this.own = own;
    }

    public static Words of(Definition definition, NativeForm nativeForm) {
        String tag =
                requireNonNullElse(definition.language(), nativeForm.region().language());
        return new Words(languageOf(tag), definition.words());
    }

    /** The defaults for a tag such as {@code pt-BR}, and English for a language that has none. */
    public static Words defaults(String tag) {
        return new Words(languageOf(tag), Map.of());
    }

    /** Every key, in the order in which a visitor would meet them. */
    public static List<String> keys() {
        return List.copyOf(requireNonNull(DEFAULTS.get("en")).keySet());
    }

    public String language() {
        return language;
    }

    public String get(String key) {
        String text = Defaults.text(own.get(key));
        return text != null
                ? text
                : requireNonNull(requireNonNull(DEFAULTS.get(language)).get(key), key);
    }

    private static String languageOf(String tag) {
        String language = tag.toLowerCase(Locale.ROOT).replaceFirst("(?s)[-_].*", "");
        return LANGUAGES.contains(language) ? language : "en";
    }

    private static Map<String, String> load(String language) {
        try (InputStream file = new ClassPathResource("words/" + language + ".json").getInputStream()) {
            Map<String, String> words = new LinkedHashMap<>();
            JsonMapper.shared()
                    .readTree(file)
                    .properties()
                    .forEach(word -> words.put(word.getKey(), word.getValue().asString()));
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
