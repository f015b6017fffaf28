package dev.formbridge.bulk;

import dev.formbridge.common.Refusal;
import dev.formbridge.common.WebAddress;
import dev.formbridge.outbound.Fetched;
import dev.formbridge.outbound.GuardedHttp;
import dev.formbridge.outbound.OutboundFailure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.springframework.stereotype.Component;

/** Lists a site's pages from its sitemap.xml and the sitemaps that it points to. */
@Component
class Sitemaps {

    private static final int MAX_SITEMAPS = 50;
    private static final int MAX_LISTED = 50_000;
    private static final String BY_HAND = " You can still add a form by its page's address.";

    /** {@code unreadSitemaps} counts those that an index names and that failed, or were beyond the limit. */
    record Listing(List<URI> pages, int unreadSitemaps) {}

    private final GuardedHttp http;

    Sitemaps(GuardedHttp http) {
        this.http = http;
    }

    /** Pages nearest the top come first, which leaves blog posts and products for last. */
    Listing read(String origin, BooleanSupplier goOn) {
        List<URI> sitemaps = new ArrayList<>(List.of(URI.create(origin + "/sitemap.xml")));
        Set<URI> known = new HashSet<>(sitemaps);
        Set<URI> pages = new LinkedHashSet<>();
        int read = 0;
        for (int at = 0;
                at < Math.min(sitemaps.size(), MAX_SITEMAPS) && pages.size() < MAX_LISTED && goOn.getAsBoolean();
                at++) {
            try {
                Document xml = fetch(sitemaps.get(at));
                addresses(xml, "sitemap", origin).filter(known::add).forEach(sitemaps::add);
                addresses(xml, "url", origin).forEach(pages::add);
                read++;
            } catch (Refusal refusal) {
                if (at == 0) {
                    throw refusal;
                }
            }
        }
        if (pages.isEmpty()) {
            throw Refusal.invalid("url", "The site's sitemap.xml lists no pages." + BY_HAND);
        }
        Comparator<URI> byDepth = Comparator.comparingInt(page ->
                page.getRawPath().split("/+", -1).length - (page.getRawPath().endsWith("/") ? 1 : 0));
        return new Listing(pages.stream().sorted(byDepth).toList(), sitemaps.size() - read);
    }

    private Document fetch(URI sitemap) {
        try {
            Fetched answer = http.get(sitemap);
            if (answer.status() / 100 != 2) {
                throw Refusal.invalid(
                        "url",
                        "The site has no sitemap.xml to read (it answered " + answer.status()
                                + "). A site that is private, on trial or behind a password has none." + BY_HAND);
            }
            return Jsoup.parse(new ByteArrayInputStream(unpacked(answer.body())), null, "", Parser.xmlParser());
        } catch (OutboundFailure failure) {
            String cause = switch (failure.reason()) {
                case BLOCKED -> "Formbridge fetches public addresses only";
                case UNKNOWN_HOST -> "no site was found at this domain";
                case TIMEOUT -> "the site did not answer within 10 seconds";
                case TOO_LARGE -> "it is larger than 5 MB";
                case TOO_MANY_REDIRECTS -> "it redirects more than 5 times";
                case TLS -> "the site's SSL certificate is not valid";
                case CONNECTION -> "Formbridge could not connect to the site";
            };
            throw Refusal.invalid("url", "The site's sitemap.xml could not be read: " + cause + "." + BY_HAND);
        } catch (IOException e) {
            throw Refusal.invalid("url", "The site's sitemap.xml is damaged." + BY_HAND);
        }
    }

    private static byte[] unpacked(byte[] body) throws IOException {
        if (body.length < 2 || body[0] != 0x1f || body[1] != (byte) 0x8b) {
            return body;
        }
        try (var gzip = new GZIPInputStream(new ByteArrayInputStream(body))) {
            return gzip.readNBytes(GuardedHttp.MAX_BYTES);
        }
    }

    /** Only each address's path counts: Squarespace lists the primary domain whichever one is asked. */
    private static Stream<URI> addresses(Document xml, String parent, String origin) {
        return xml.select("*|" + parent + " > *|loc").stream().flatMap(loc -> {
            try {
                String text = loc.text();
                URI listed = WebAddress.parse("url", text.startsWith("/") ? origin + text : text);
                return Stream.of(WebAddress.parse(
                        "url",
                        origin
                                + listed.toString()
                                        .substring(WebAddress.origin(listed).length())));
            } catch (Refusal notAnAddress) {
                return Stream.empty();
            }
        });
    }
}
