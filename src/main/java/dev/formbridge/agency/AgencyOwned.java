package dev.formbridge.agency;

import dev.formbridge.common.Ids;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.PostLoad;
import jakarta.persistence.PostPersist;
import jakarta.persistence.Transient;
import org.hibernate.annotations.TenantId;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Persistable;

/**
 * An entity with an unguessable {@code id} and an {@code agency_id}. Hibernate fills in the agency and adds it to
 * every query, which keeps agencies apart even under a role that bypasses row-level security. Native SQL must name
 * the agency itself.
 */
@MappedSuperclass
public abstract class AgencyOwned implements Persistable<String> {

    @Id
    private String id = Ids.next();

    @TenantId
    @SuppressWarnings("UnusedVariable") // Hibernate alone reads and writes it.
    private @Nullable String agencyId;

    @Transient
    private boolean stored;

    @Override
    public String getId() {
        return id;
    }

    @Override
    public boolean isNew() {
        return !stored;
    }

    @PostLoad
    @PostPersist
    protected void markStored() {
        stored = true;
    }
}
