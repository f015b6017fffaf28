package dev.formbridge.form;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.repository.CrudRepository;

interface StoredVersions extends CrudRepository<StoredVersion, String> {

    Optional<StoredVersion> findByFormIdAndNumber(String formId, int number);

    List<StoredVersion> findByFormIdAndNumberLessThanOrderByNumberDesc(String formId, int before, Limit limit);
}
