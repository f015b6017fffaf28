package dev.formbridge.form;

import static java.util.Objects.requireNonNullElse;

import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.discovery.NativeForm;
import dev.formbridge.form.definition.Definition;
import dev.formbridge.site.SiteDeleting;
import dev.formbridge.site.Sites;
import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The current agency's forms and their drafts. Any other id is refused as not found. */
@Service
@Transactional
public class Forms {

    private final StoredForms stored;
    private final Sites sites;
    private final ApplicationEventPublisher events;

    Forms(StoredForms stored, Sites sites, ApplicationEventPublisher events) {
        this.stored = stored;
        this.sites = sites;
        this.events = events;
    }

    /** Makes a form for a block that is already read; {@link FormImporter} reads one first. */
    public Form create(String siteId, FormDetails details, NativeForm block, Definition draft) {
        return stored.save(
                        new StoredForm(sites.get(siteId).id()).describe(details).redraft(draft, block))
                .toForm();
    }

    @Transactional(readOnly = true)
    public Form get(String id) {
        return stored.existing(id).toForm();
    }

    /** The form that bridges that block on that page, if there is one. */
    @Transactional(readOnly = true)
    public Optional<Form> find(String siteId, URI pageUrl, String nativeFormId) {
        return stored.findFirstBySiteIdAndPageUrlAndNativeFormIdOrderById(siteId, pageUrl.toString(), nativeFormId)
                .map(StoredForm::toForm);
    }

    /** A site's forms by name, optionally only those whose name or page contains {@code search} in any case. */
    @Transactional(readOnly = true)
    public Page<Form> list(String siteId, @Nullable String search, Paging paging) {
        String text = requireNonNullElse(search, "").strip();
        var rows =
                stored.search(sites.get(siteId).id(), text, paging.afterKey(), paging.afterId(), paging.fetchLimit());
        return paging.page(rows, StoredForm::sortName, StoredForm::getId).map(StoredForm::toForm);
    }

    /** A new page address takes effect with the next version. */
    public Form update(String id, @Nullable Long seenRevision, UnaryOperator<FormDetails> change) {
        StoredForm form = stored.locked(id).at(seenRevision);
        Form current = form.toForm();
        return form.describe(change.apply(new FormDetails(current.name(), current.pageUrl())))
                .toForm();
    }

    /** Changes the draft under a lock. The live script stays as it is. */
    public Form changeDraft(String id, @Nullable Long seenRevision, Function<Form, Definition> change) {
        StoredForm form = stored.locked(id).at(seenRevision);
        Form current = form.toForm();
        return form.redraft(change.apply(current), current.nativeForm()).toForm();
    }

    /** Puts the draft on another reading of the block, with its mappings carried over by {@code change}. */
    public Form changeBlock(String id, NativeForm block, Function<Form, Definition> change) {
        StoredForm form = stored.locked(id);
        return form.redraft(change.apply(form.toForm()), block).toForm();
    }

    /** Deletes a form and its versions. Its scripts then answer 404, so its page shows the native form. */
    public void delete(String id) {
        stored.delete(stored.locked(id));
        events.publishEvent(new LiveChanged(id));
    }

    @EventListener
    void on(SiteDeleting event) {
        stored.idsOfSite(event.siteId()).forEach(id -> events.publishEvent(new LiveChanged(id)));
    }
}
