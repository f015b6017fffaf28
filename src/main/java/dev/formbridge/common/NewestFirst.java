package dev.formbridge.common;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Paging for a list ordered by a time and then an id, both descending. */
public record NewestFirst(Paging paging) {

    private static final long END_OF_TIME = microsOf(Instant.parse("9999-01-01T00:00:00Z"));

    /** Fills in {@code :before}, {@code :beforeId} and {@code :limit}. */
    public JdbcClient.StatementSpec bind(JdbcClient.StatementSpec query) {
        long before = Math.max(0, Math.min(END_OF_TIME, paging.afterNumber(END_OF_TIME)));
        return query.param("before", Timestamp.from(Instant.EPOCH.plus(before, ChronoUnit.MICROS)))
                .param("beforeId", paging.afterId())
                .param("limit", paging.fetchLimit().max());
    }

    public <T> Page<T> page(List<T> rows, Function<T, Instant> timeOf, Function<T, String> idOf) {
        return paging.page(rows, row -> microsOf(timeOf.apply(row)), idOf);
    }

    private static long microsOf(Instant time) {
        return TimeUnit.MICROSECONDS.convert(Duration.between(Instant.EPOCH, time));
    }
}
