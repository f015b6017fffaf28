package dev.formbridge.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;

/**
 * Keyset paging; a controller may take it as an argument. Order a query by a key and then the id, ask for {@link
 * #fetchLimit()} rows beyond {@link #afterKey()} and {@link #afterId()}, and hand them to {@link #page}.
 */
public record Paging(@Nullable String cursor, int limit) {

    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 200;
    private static final char SEPARATOR = '~';

    public Paging {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw badLimit();
        }
    }

    public static Paging first() {
        return new Paging(null, DEFAULT_LIMIT);
    }

    /** Reads the two query parameters, either of which may be absent or empty. Too high a limit gives the highest. */
    public static Paging parse(@Nullable String cursor, @Nullable String limit) {
        return new Paging(
                cursor == null || cursor.isEmpty() ? null : cursor,
                limit == null || limit.isEmpty() ? DEFAULT_LIMIT : clamped(limit));
    }

    /** The sort key of the last row already seen; empty on the first page. */
    public String afterKey() {
        String position = position();
        return position.substring(position.indexOf(SEPARATOR) + 1);
    }

    /** The same for a numeric key. */
    public long afterNumber(long onFirstPage) {
        try {
            return cursor == null ? onFirstPage : Long.parseLong(afterKey());
        } catch (NumberFormatException e) {
            throw badCursor();
        }
    }

    /** The id of the last row already seen; empty on the first page. */
    public String afterId() {
        String position = position();
        return position.substring(0, position.indexOf(SEPARATOR));
    }

    /** One more than the page holds, which tells whether another follows. */
    public Limit fetchLimit() {
        return Limit.of(limit + 1);
    }

    public <T> Page<T> page(List<T> rows, Function<T, ?> keyOf, Function<T, String> idOf) {
        if (rows.size() <= limit) {
            return new Page<>(List.copyOf(rows), null);
        }
        T last = rows.get(limit - 1);
        String position = idOf.apply(last) + SEPARATOR + keyOf.apply(last);
        return new Page<>(
                List.copyOf(rows.subList(0, limit)),
                Base64.getUrlEncoder().withoutPadding().encodeToString(position.getBytes(UTF_8)));
    }

    private String position() {
        if (cursor == null) {
            return String.valueOf(SEPARATOR);
        }
        try {
            String position = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
            if (!position.matches("(?s)[a-z0-9]*" + SEPARATOR + "[^\\x00]*")) {
                throw badCursor();
            }
            return position;
        } catch (IllegalArgumentException e) {
            throw badCursor();
        }
    }

    private static int clamped(String limit) {
        if (!limit.matches("[0-9]+")) {
            throw badLimit();
        }
        return new BigInteger(limit).min(BigInteger.valueOf(MAX_LIMIT)).intValue();
    }

    private static Refusal badLimit() {
        return Refusal.malformed("limit", "The limit must be a whole number from 1 to " + MAX_LIMIT + ".");
    }

    private static Refusal badCursor() {
        return Refusal.malformed(
                "cursor", "This cursor is not from this list. Pass the previous page's \"next\" unchanged.");
    }
}
