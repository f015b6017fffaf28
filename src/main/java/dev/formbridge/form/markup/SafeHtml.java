package dev.formbridge.form.markup;

import static java.util.Objects.requireNonNull;

import dev.formbridge.form.definition.Template;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.owasp.html.HtmlChangeListener;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;
import org.owasp.html.Sanitizers;

/**
 * Markup that may be shown on a client's site: formatting, links, images and tables, and nothing that runs.
 *
 * @param removed what was left out, in words
 */
public record SafeHtml(String html, List<String> removed) {

    private static final PolicyFactory POLICY = new HtmlPolicyBuilder()
            .allowCommonBlockElements()
            .allowCommonInlineFormattingElements()
            .allowElements(
                    "a", "img", "hr", "small", "mark", "pre", "section", "figure", "figcaption", "dl", "dt", "dd")
            .allowWithoutAttributes("span")
            .allowUrlProtocols("http", "https", "mailto", "tel")
            .allowAttributes("href", "target", "rel", "download")
            .onElements("a")
            .allowAttributes("src", "alt", "width", "height", "loading")
            .onElements("img")
            .allowAttributes("class", "title", "lang", "dir", "aria-label", "aria-hidden")
            .globally()
            .allowStyling()
            .toFactory()
            .and(Sanitizers.TABLES);

    /** The sanitiser escapes braces in addresses, so placeholders pass through it as plain words. */
    private static final String STAND_IN = "formbridgeplaceholder";

    private static final Pattern STAND_INS = Pattern.compile(STAND_IN + "(\\d{1,5})x");
    private static final Pattern PLAIN_PLACEHOLDER = Pattern.compile("(?U)\\{[^{}\\s<>\"'&]+}");

    public static SafeHtml of(String html) {
        List<String> placeholders = new ArrayList<>();
        String masked = PLAIN_PLACEHOLDER.matcher(html).replaceAll(match -> {
            placeholders.add(match.group());
            return STAND_IN + (placeholders.size() - 1) + "x";
        });
        Set<String> removed = new LinkedHashSet<>();
        String safe = POLICY.sanitize(masked, new Removals(), removed);
        String restored = STAND_INS.matcher(safe).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(index < placeholders.size() ? placeholders.get(index) : match.group());
        });
        return new SafeHtml(restored, List.copyOf(removed));
    }

    /** Sanitises markup that was not written as a template, so that its braces do not read as placeholders. */
    public static String literal(String html) {
        return Template.PLACEHOLDER.matcher(of(html).html()).replaceAll("{ $1 }");
    }

    private static final class Removals implements HtmlChangeListener<Set<String>> {

        @Override
        public void discardedTag(@Nullable Set<String> removed, String element) {
            requireNonNull(removed).add("<" + element + ">");
        }

        @Override
        public void discardedAttributes(@Nullable Set<String> removed, String element, String... attributes) {
            for (String attribute : attributes) {
                requireNonNull(removed).add(attribute + " on <" + element + ">");
            }
        }
    }
}
