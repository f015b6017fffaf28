package dev.formbridge.discovery;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Selectors that survive a new render: by id, name or label, and never by anything that a framework numbers. */
final class StableSelectors {

    static final String BY_LABEL = "label=";

    private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z][\\w-]*");
    /** Counters and hashes, as in mat-input-3, ember412 and e4x7k2-email. One closing digit, as in address2, is not. */
    private static final Pattern GENERATED =
            Pattern.compile("(?i)\\d.|[-_]\\d|^(?:ember|yui|radix-|headlessui-|react-)");
    /** Form.io adds a random part to the names of its radios. */
    private static final Pattern RANDOM_SUFFIX = Pattern.compile("(data(?:\\[[^]]*])+)\\[e[a-z\\d]{4,7}-[^]]*]");

    private StableSelectors() {}

    static Optional<String> byId(Element element) {
        String id = element.id();
        return isStable(id) && element.root().select("#" + id).size() == 1 ? Optional.of("#" + id) : Optional.empty();
    }

    static Optional<String> byName(Element element) {
        String name = element.attr("name");
        if (!stableName(name).equals(name)) {
            return Optional.of(attribute("name^", stableName(name)));
        }
        // Angular names a control by an attribute of its own.
        return Stream.of("name", "formcontrolname")
                .filter(key ->
                        !element.attr(key).isEmpty() && !element.attr(key).matches("(?i)[:«_]r.*[:»_]|mat-.*-\\d+"))
                .findFirst()
                .map(key -> attribute(key, element.attr(key)));
    }

    static String stableName(String name) {
        Matcher suffixed = RANDOM_SUFFIX.matcher(name);
        return suffixed.matches() ? suffixed.group(1) : name;
    }

    static Optional<String> byLabel(String label) {
        return label.isEmpty() ? Optional.empty() : Optional.of(BY_LABEL + label);
    }

    /** What a person would call a control, without the star or colon after it. The bridge's `namesOf` is its twin. */
    static String labelOf(Element control) {
        Stream<Element> pointing = control.id().isEmpty()
                ? Stream.empty()
                : control.root().getElementsByTag("label").stream()
                        .filter(label -> label.attr("for").equals(control.id()));
        Stream<String> labels = Stream.concat(pointing, Stream.ofNullable(control.closest("label")))
                .map(label -> {
                    Element bare = label.clone();
                    bare.select("input, select, textarea").remove();
                    return bare.wholeText();
                });
        return Stream.concat(labels, Stream.of(control.attr("aria-label"), control.attr("placeholder")))
                .map(text -> PlainText.collapse(text).replaceFirst("[ *:]+$", ""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static boolean isStable(String id) {
        return PLAIN_ID.matcher(id).matches() && !GENERATED.matcher(id).find();
    }

    private static String attribute(String key, String value) {
        return "[" + key + "=\""
                + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\a ") + "\"]";
    }
}
