package dev.formbridge.health.checks;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * What is known of one form's page.
 *
 * @param pageUrl the live version's, or the draft's when none is live
 * @param dueAt the next scheduled check
 * @param misses unreachable checks in a row
 */
public record Watch(
        String formId,
        String pageUrl,
        @Nullable Integer liveVersion,
        boolean sample,
        @Nullable Instant dueAt,
        @Nullable Check lastCheck,
        boolean wasInstalled,
        int misses,
        Standing standing) {

    /** Only such a form is checked on a schedule, and can have incidents. */
    public boolean isWatched() {
        return liveVersion != null && !sample;
    }

    static Watch read(ResultSet row, int index) throws SQLException {
        Timestamp due = row.getTimestamp("due_at");
        String check = row.getString("last_check");
        return new Watch(
                row.getString("form_id"),
                row.getString("page_url"),
                row.getObject("live_version", Integer.class),
                row.getBoolean("sample"),
                due == null ? null : due.toInstant(),
                check == null ? null : JsonMapper.shared().readValue(check, Check.class),
                row.getBoolean("was_installed"),
                row.getInt("misses"),
                Standing.valueOf(row.getString("standing")));
    }
}
