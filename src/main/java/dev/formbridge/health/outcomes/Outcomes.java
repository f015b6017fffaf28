package dev.formbridge.health.outcomes;

import static java.util.stream.Collectors.groupingBy;

import dev.formbridge.agency.CurrentAgency;
import dev.formbridge.common.RecordMapper;
import dev.formbridge.common.Refusal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads the daily counts. */
@Service
public class Outcomes {

    /** Covers the 13 months that are kept. */
    public static final int MAX_DAYS = 400;

    /** One day in UTC. {@code failed} adds up the last four, less visitors who were already using the native form. */
    public record DayCounts(
            LocalDate date,
            long views,
            long starts,
            long rebinds,
            long confirmed,
            long failed,
            long rejected,
            long unconfirmed,
            long unavailable,
            long fallback) {}

    /** {@code version} is the highest that reported it. */
    public record FailureReason(
            Outcome outcome, @Nullable OutcomeReason reason, String message, long count, int version) {}

    /** {@code days} has every day, the oldest first. {@code confirmMillis} is the mean time from click to thank-you. */
    public record Counts(
            List<DayCounts> days,
            List<FailureReason> reasons,
            @Nullable Long confirmMillis) {}

    private record Row(
            LocalDate day, Outcome event, @Nullable OutcomeReason reason, long times, long millis, int version) {

        boolean isFailure() {
            return event.isFailure(reason);
        }
    }

    private final JdbcClient jdbc;

    Outcomes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional(readOnly = true)
    public Counts of(String formId, int days) {
        if (days < 1 || days > MAX_DAYS) {
            throw Refusal.malformed("days", "Ask for 1 to " + MAX_DAYS + " days.");
        }
        LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(days - 1L);
        List<Row> rows = jdbc.sql("""
                        select day, event, nullif(reason, '') reason, times, millis, version from daily_counts
                        where agency_id = ? and form_id = ? and day >= ?""")
                .params(CurrentAgency.id(), formId, first)
                .query(RecordMapper.of(Row.class))
                .list();
        Map<LocalDate, List<Row>> byDay = rows.stream().collect(groupingBy(Row::day));
        List<DayCounts> all = first.datesUntil(first.plusDays(days))
                .map(day -> countsOf(day, byDay.getOrDefault(day, List.of())))
                .toList();
        long confirmed = times(rows, Outcome.CONFIRMED);
        long millis = rows.stream()
                .filter(row -> row.event() == Outcome.CONFIRMED)
                .mapToLong(Row::millis)
                .sum();
        return new Counts(all, reasonsOf(rows), confirmed == 0 ? null : millis / confirmed);
    }

    private static DayCounts countsOf(LocalDate day, List<Row> rows) {
        return new DayCounts(
                day,
                times(rows, Outcome.VIEW),
                times(rows, Outcome.START),
                times(rows, Outcome.REBIND),
                times(rows, Outcome.CONFIRMED),
                rows.stream().filter(Row::isFailure).mapToLong(Row::times).sum(),
                times(rows, Outcome.REJECTED),
                times(rows, Outcome.UNCONFIRMED),
                times(rows, Outcome.UNAVAILABLE),
                times(rows, Outcome.FALLBACK));
    }

    private static List<FailureReason> reasonsOf(List<Row> rows) {
        return rows.stream()
                .filter(Row::isFailure)
                .collect(groupingBy(row -> row.event() + " " + row.reason()))
                .values()
                .stream()
                .map(Outcomes::reasonOf)
                .sorted(Comparator.comparingLong(FailureReason::count)
                        .reversed()
                        .thenComparing(FailureReason::message))
                .toList();
    }

    private static FailureReason reasonOf(List<Row> alike) {
        Outcome event = alike.get(0).event();
        OutcomeReason reason = alike.get(0).reason();
        return new FailureReason(
                event,
                reason,
                reason == null ? "No reason was given" : reason.message(),
                times(alike, event),
                alike.stream().mapToInt(Row::version).max().orElseThrow());
    }

    private static long times(List<Row> rows, Outcome event) {
        return rows.stream()
                .filter(row -> row.event() == event)
                .mapToLong(Row::times)
                .sum();
    }
}
