package dev.formbridge.site;

import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.common.Refusal;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The current agency's sites. Any other id is refused as not found. */
@Service
@Transactional
public class Sites {

    private final StoredSites stored;
    private final ApplicationEventPublisher events;

    Sites(StoredSites stored, ApplicationEventPublisher events) {
        this.stored = stored;
        this.events = events;
    }

    public Site create(SiteDetails details) {
        return stored.save(new StoredSite().describe(details)).toSite();
    }

    @Transactional(readOnly = true)
    public Site get(String id) {
        return stored.findById(id).orElseThrow(Sites::notFound).toSite();
    }

    /** Sites by name, optionally only those whose name, address or client contains {@code search} in any case. */
    @Transactional(readOnly = true)
    public Page<Site> list(@Nullable String search, Paging paging) {
        String text = Objects.requireNonNullElse(search, "").strip();
        var rows = stored.search(text, paging.afterKey(), paging.afterId(), paging.fetchLimit());
        return paging.page(rows, StoredSite::sortName, StoredSite::getId).map(StoredSite::toSite);
    }

    /** Changes a site under a lock, so that two edits of different details both hold. */
    public Site update(String id, UnaryOperator<SiteDetails> change) {
        StoredSite site = locked(id);
        return site.describe(change.apply(site.toSite().details())).toSite();
    }

    /** Deletes a site and everything that belongs to it. */
    public void delete(String id) {
        StoredSite site = locked(id);
        events.publishEvent(new SiteDeleting(id));
        stored.delete(site);
    }

    private StoredSite locked(String id) {
        return stored.findLockedById(id).orElseThrow(Sites::notFound);
    }

    private static Refusal notFound() {
        return Refusal.notFound("site");
    }
}
