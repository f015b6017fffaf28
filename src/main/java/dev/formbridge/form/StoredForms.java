package dev.formbridge.form;

import dev.formbridge.common.Refusal;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

interface StoredForms extends CrudRepository<StoredForm, String> {

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<StoredForm> findLockedById(String id);

    @Query("""
            select f from StoredForm f
            where f.siteId = :siteId and (f.sortName, f.id) > (:afterName, :afterId)
              and locate(lower(:search), lower(concat(f.name, ' ', f.pageUrl))) > 0
            order by f.sortName, f.id""")
    List<StoredForm> search(String siteId, String search, String afterName, String afterId, Limit limit);

    @Query("select f.id from StoredForm f where f.siteId = :siteId")
    List<String> idsOfSite(String siteId);

    default StoredForm existing(String id) {
        return findById(id).orElseThrow(() -> Refusal.notFound("form"));
    }

    default StoredForm locked(String id) {
        return findLockedById(id).orElseThrow(() -> Refusal.notFound("form"));
    }
}
