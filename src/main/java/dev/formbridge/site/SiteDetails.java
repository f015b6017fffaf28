package dev.formbridge.site;

import dev.formbridge.common.Refusal;
import dev.formbridge.common.WebAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A site as a user describes it, not yet checked. */
public record SiteDetails(
        @Nullable String name,
        @Nullable String url,
        @Nullable String client,
        @Nullable List<String> domains) {

    private static final int MAX_DOMAINS = 100;

    public static SiteDetails of(String name, String url) {
        return new SiteDetails(name, url, null, null);
    }

    /** The domains as a site keeps them: bare host names, each once. */
    public static List<String> hostsOf(@Nullable List<String> typed) {
        if (typed == null) {
            return List.of();
        }
        if (typed.size() > MAX_DOMAINS) {
            throw Refusal.invalid("domains", "A site can have at most " + MAX_DOMAINS + " other domains.");
        }
        return typed.stream().map(SiteDetails::hostOf).distinct().toList();
    }

    private static String hostOf(@Nullable String domain) {
        try {
            return WebAddress.parse("domains", domain).getHost();
        } catch (Refusal refusal) {
            String shown = StringUtils.truncate(String.valueOf(domain));
            throw Refusal.invalid("domains", "“" + shown + "” is not a domain. Write each like shop.example.com.");
        }
    }
}
