package dev.formbridge.form.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes sure that a piece of CSS cannot close the rule that it is put into. What it means is the browser's business. */
public final class CssSyntax {

    private static final String OPENERS = "({[";
    private static final String CLOSERS = ")}]";
    private static final Pattern BARE_URL = Pattern.compile("(?i)url\\(\\s*+(?![\"'])");

    private CssSyntax() {}

    public static boolean isValue(String value) {
        return value.matches("[^;{}<>\\\\]{0,200}")
                && !value.contains("/*")
                && faultOf(value).isEmpty();
    }

    /** The first unbalanced bracket, quote or comment, in words. */
    public static Optional<String> faultOf(String css) {
        Deque<Integer> open = new ArrayDeque<>();
        Matcher url = BARE_URL.matcher(css);
        int at = 0;
        while (at < css.length()) {
            char sign = css.charAt(at);
            int end = at + 1;
            if (sign == '\\') {
                end = at + 1 < css.length() ? at + 2 : -1;
            } else if (css.startsWith("/*", at)) {
                end = after(css, "*/", at + 2);
            } else if (sign == '"' || sign == '\'') {
                end = afterString(css, at);
            } else if (url.region(at, css.length()).lookingAt()) {
                end = after(css, ")", url.end());
            } else if (OPENERS.indexOf(sign) >= 0) {
                open.push(at);
            } else if (CLOSERS.indexOf(sign) >= 0
                    && (open.isEmpty() || OPENERS.indexOf(css.charAt(open.pop())) != CLOSERS.indexOf(sign))) {
                return fault(css, at, "has a " + sign + " that closes nothing. Remove it.");
            }
            if (end < 0) {
                return fault(css, at, "starts a string, comment or url( that never ends. Close it.");
            }
            at = end;
        }
        return open.isEmpty()
                ? Optional.empty()
                : fault(
                        css,
                        open.getFirst(),
                        "has a " + css.charAt(open.getFirst()) + " that is never closed. Close it.");
    }

    private static int after(String css, String closer, int from) {
        int found = css.indexOf(closer, from);
        return found < 0 ? -1 : found + closer.length();
    }

    private static int afterString(String css, int start) {
        int at = start + 1;
        while (at < css.length() && "\n\r\f".indexOf(css.charAt(at)) < 0) {
            if (css.charAt(at) == css.charAt(start)) {
                return at + 1;
            }
            at += css.charAt(at) == '\\' ? 2 : 1;
        }
        return -1;
    }

    private static Optional<String> fault(String css, int at, String what) {
        long line = css.chars().limit(at).filter(sign -> sign == '\n').count() + 1;
        return Optional.of("Line " + line + " of the CSS " + what);
    }
}
