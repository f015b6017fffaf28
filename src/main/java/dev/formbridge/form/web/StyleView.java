package dev.formbridge.form.web;

import dev.formbridge.discovery.NativeForm;
import dev.formbridge.form.definition.Definition;
import dev.formbridge.form.definition.Look;
import dev.formbridge.form.definition.Words;
import dev.formbridge.form.editing.Captions;
import dev.formbridge.form.editing.Setting;
import dev.formbridge.form.markup.Stylesheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the Look and Words sections show. Keys that a program stored by mistake are listed too, so they can be cleared. */
public record StyleView(Definition draft, NativeForm block) {
    private static final Set<String> NOT_COLOURS = Set.of("radius", "spacing", "font", "font-size");
    private static final Pattern LONG_HEX = Pattern.compile("#\\p{XDigit}{6}");

    /**
     * A token or a word.
     *
     * @param fallback what applies while it is empty
     * @param swatch a colour token as a colour input takes it, and null for anything else
     */
    public record Entry(
            String key,
            String caption,
            String fallback,
            @Nullable String swatch) {}

    public List<Entry> tokens() {
        Map<String, String> own = draft.look().tokens();
        return Stream.concat(Look.TOKENS.stream(), own.keySet().stream())
                .distinct()
                .map(token -> {
                    Optional<String> preset =
                            Stylesheet.presetValue(draft.look().preset(), token);
                    return new Entry(
                            Setting.key("look", "tokens", token),
                            Captions.of(token),
                            preset.orElse("From the site"),
                            NOT_COLOURS.contains(token) ? null : swatchOf(own.getOrDefault(token, preset.orElse(""))));
                })
                .toList();
    }

    public List<Entry> words() {
        Words defaults = Words.defaults(Words.of(draft, block).language());
        List<String> keys = Words.keys();
        return Stream.concat(keys.stream(), draft.words().keySet().stream())
                .distinct()
                .map(key -> new Entry(
                        Setting.key("words", key), Captions.of(key), keys.contains(key) ? defaults.get(key) : "", null))
                .toList();
    }

    public Map<String, String> languages() {
        Map<String, String> languages = new LinkedHashMap<>();
        languages.put(
                "",
                "As the site ("
                        + nameOf(Words.defaults(block.region().language()).language()) + ")");
        Words.LANGUAGES.forEach(language -> languages.put(language, nameOf(language)));
        return languages;
    }

    private static String nameOf(String language) {
        return Locale.forLanguageTag(language).getDisplayLanguage(Locale.ENGLISH);
    }

    private static String swatchOf(String colour) {
        String hex = colour.strip().replaceFirst("^#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})$", "#$1$1$2$2$3$3");
        return LONG_HEX.matcher(hex).matches() ? hex.toLowerCase(Locale.ROOT) : "#ffffff";
    }
}
