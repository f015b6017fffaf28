package dev.formbridge.site;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.CrudRepository;

interface StoredSites extends CrudRepository<StoredSite, String> {

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<StoredSite> findLockedById(String id);

    @Query("select s.id from StoredSite s")
    List<String> ids();

    @Query("""
            select s from StoredSite s
            where (s.sortName, s.id) > (:afterName, :afterId)
              and locate(lower(:search), lower(concat(s.name, ' ', s.url, ' ', coalesce(s.client, '')))) > 0
            order by s.sortName, s.id""")
    List<StoredSite> search(String search, String afterName, String afterId, Limit limit);
}
