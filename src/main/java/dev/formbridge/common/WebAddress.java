package dev.formbridge.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads http(s) addresses as people type and paste them. */
public final class WebAddress {

    public static final int MAX_LENGTH = 2000;

    private static final Pattern SPACE_AROUND = Pattern.compile("^[\\s\\h\\p{Cf}]+|[\\s\\h\\p{Cf}]+$");
    // A colon followed by a number is a port, as in "localhost:8080".
    private static final Pattern SCHEME = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+-]*):(?!\\d+(?:[/?#]|$))/*");
    private static final Pattern PARTS =
            Pattern.compile("(?<host>\\[[0-9a-fA-F:.]+]|[^/?#:]+)(?::(?<port>\\d{0,5}))?(?<rest>[/?][^#]*)?(?:#.*)?");
    private static final Pattern UNSAFE = Pattern.compile("%(?![0-9a-fA-F]{2})|[^\\w%/?:@!$&'()*+,;=.~-]");

    private WebAddress() {}

    /**
     * The address in one spelling: https unless it says http, a lower-case ASCII host, no default port, an escaped
     * path of at least "/", and no fragment.
     *
     * @throws Refusal on {@code field} when it is no web address
     */
    public static URI parse(String field, @Nullable String typed) {
        if (typed != null && typed.length() > MAX_LENGTH) {
            throw Refusal.invalid(field, "An address can have at most " + MAX_LENGTH + " characters.");
        }
        String text = typed == null ? "" : SPACE_AROUND.matcher(typed).replaceAll("");
        if (text.isEmpty()) {
            throw Refusal.invalid(field, "Enter an address, such as www.example.com.");
        }
        Matcher prefix = SCHEME.matcher(text);
        boolean hasScheme = prefix.find();
        String scheme = hasScheme ? prefix.group(1).toLowerCase(Locale.ROOT) : "https";
        if (!scheme.equals("http") && !scheme.equals("https")) {
            throw Refusal.invalid(field, "Use an address that starts with https:// or http://.");
        }
        String afterScheme = hasScheme ? text.substring(prefix.end()) : text.replaceFirst("^//", "");
        if (afterScheme.split("[/?#]", 2)[0].contains("@")) {
            throw Refusal.invalid(field, "Enter a web address with no user name or password, such as www.example.com.");
        }
        Matcher parts = PARTS.matcher(afterScheme);
        if (!parts.matches() || text.chars().anyMatch(Character::isISOControl)) {
            throw unreadable(field);
        }
        try {
            return assemble(scheme, parts);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw unreadable(field);
        }
    }

    /** Scheme, host and port, with no closing slash. */
    public static String origin(URI address) {
        return address.getScheme() + "://" + address.getHost() + (address.getPort() < 0 ? "" : ":" + address.getPort());
    }

    private static URI assemble(String scheme, Matcher parts) throws URISyntaxException {
        String host = IDN.toASCII(parts.group("host"), IDN.ALLOW_UNASSIGNED).toLowerCase(Locale.ROOT);
        String rest = parts.group("rest") == null ? "" : escape(parts.group("rest"));
        URI address = new URI(
                scheme + "://" + host + port(scheme, parts.group("port")) + (rest.startsWith("/") ? rest : "/" + rest));
        if (!host.equals(address.getHost()) || host.length() > 253) {
            throw new URISyntaxException(host, "Not a host name");
        }
        return address;
    }

    private static String port(String scheme, @Nullable String digits) {
        if (digits == null || digits.isEmpty()) {
            return "";
        }
        int port = Integer.parseInt(digits);
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("Not a port");
        }
        return port == (scheme.equals("https") ? 443 : 80) ? "" : ":" + port;
    }

    private static String escape(String pathAndQuery) {
        return UNSAFE.matcher(pathAndQuery)
                .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), UTF_8).replace("+", "%20"));
    }

    private static Refusal unreadable(String field) {
        return Refusal.invalid(field, "This is not a web address. Copy it from the browser's address bar.");
    }
}
