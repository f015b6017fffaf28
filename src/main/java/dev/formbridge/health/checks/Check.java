package dev.formbridge.health.checks;

import static java.util.stream.Collectors.joining;

import dev.formbridge.discovery.UnreadablePage;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of looking at a form's page. Watches store this as JSON.
 *
 * @param version the one that was judged, or null for a draft
 * @param installed whether the page had the form's snippet
 */
public record Check(
        CheckStatus status,
        List<Finding> findings,
        Instant checkedAt,
        @Nullable Integer version,
        boolean installed) {

    private static final int SUMMED_UP = 5;

    /** The site answered and kept us out for now, which says nothing about the form. */
    boolean keptOut() {
        return has(UnreadablePage.Cause.PASSWORD_PROTECTED.code()) || has(UnreadablePage.Cause.RATE_LIMITED.code());
    }

    /** Whether there is a block on the page that the draft could take over. */
    public boolean offersRepair() {
        return (status == CheckStatus.CHANGED || status == CheckStatus.BROKEN) && !has(Finding.BLOCK_GONE);
    }

    Check with(Finding another) {
        List<Finding> all = Stream.concat(findings.stream(), Stream.of(another)).toList();
        return new Check(status, all, checkedAt, version, installed);
    }

    String summary() {
        String more = findings.size() > SUMMED_UP ? " And " + (findings.size() - SUMMED_UP) + " more." : "";
        return findings.stream().limit(SUMMED_UP).map(Finding::message).collect(joining(" ")) + more;
    }

    private boolean has(String code) {
        return findings.stream().anyMatch(finding -> finding.code().equals(code));
    }
}
