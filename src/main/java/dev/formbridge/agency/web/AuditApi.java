package dev.formbridge.agency.web;

import dev.formbridge.agency.AuditLog;
import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AuditApi {

    private final AuditLog audit;

    AuditApi(AuditLog audit) {
        this.audit = audit;
    }

    @GetMapping("/api/v1/audit")
    Page<AuditLog.AuditEntry> list(@RequestParam(required = false) @Nullable String q, Paging paging) {
        return audit.list(q, paging);
    }
}
