package dev.formbridge.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site as a user describes it, not yet checked. */
public record SiteDetails(
        @Nullable String name,
        @Nullable String url,
        @Nullable String client,
        @Nullable List<String> domains) {

    public static SiteDetails of(String name, String url) {
        return new SiteDetails(name, url, null, null);
    }
}
