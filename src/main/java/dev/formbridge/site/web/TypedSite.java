package dev.formbridge.site.web;

import dev.formbridge.site.Site;
import dev.formbridge.site.SiteDetails;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A site as its page's form holds it, with the domains in one box. */
record TypedSite(
        @Nullable String name,
        @Nullable String url,
        @Nullable String client,
        @Nullable String domains) {

    static final TypedSite EMPTY = new TypedSite(null, null, null, null);

    static TypedSite of(Site site) {
        return new TypedSite(site.name(), site.url(), site.client(), String.join("\n", site.domains()));
    }

    SiteDetails toDetails() {
        return new SiteDetails(name, url, client, List.of(StringUtils.tokenizeToStringArray(domains, ",; \t\r\n")));
    }
}
