package dev.formbridge.common;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * Something that the user can mend. The message is shown to them as it stands, so it names the cause and the next step.
 * The API answers it as an RFC 9457 problem; a page shows it by its field, or else on an error page.
 */
public final class Refusal extends RuntimeException {

    private final HttpStatus status;
    private final @Nullable String field;
    private final String message;
    private final transient Map<String, Object> extensions = new LinkedHashMap<>();
    private final HttpHeaders headers = new HttpHeaders();

    private Refusal(HttpStatus status, @Nullable String field, String message) {
        super(message, null, false, false);
        this.status = status;
        this.field = field;
        this.message = message;
    }

    /** 400: the request could not be understood. */
    public static Refusal malformed(@Nullable String field, String message) {
        return new Refusal(HttpStatus.BAD_REQUEST, field, message);
    }

    /** 422: the request was understood, and a value will not do. */
    public static Refusal invalid(String field, String message) {
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, field, message);
    }

    /** 404, for a noun such as "site". Another agency's record gets the same answer as one that never existed. */
    public static Refusal notFound(String what) {
        return new Refusal(
                HttpStatus.NOT_FOUND,
                null,
                "There is no such " + what + ". Check the address; it may have been deleted.");
    }

    /** 410, for a link that no longer works. */
    public static Refusal gone(String message) {
        return new Refusal(HttpStatus.GONE, null, message);
    }

    public static Refusal conflict(String message) {
        return new Refusal(HttpStatus.CONFLICT, null, message);
    }

    /** 412: the record changed since the user read it. */
    public static Refusal stale(String message) {
        return new Refusal(HttpStatus.PRECONDITION_FAILED, null, message);
    }

    public static Refusal forbidden(String message) {
        return new Refusal(HttpStatus.FORBIDDEN, null, message);
    }

    public static Refusal tooLarge(@Nullable String field, String message) {
        return new Refusal(HttpStatus.CONTENT_TOO_LARGE, field, message);
    }

    /** 429, with the wait both in the message and in {@code Retry-After}. */
    public static Refusal tooOften(String complaint, Duration wait) {
        long seconds = wait.toSeconds() + 1;
        String inWords =
                seconds == 1 ? "a second" : seconds < 120 ? seconds + " seconds" : (seconds + 59) / 60 + " minutes";
        var refusal = new Refusal(HttpStatus.TOO_MANY_REQUESTS, null, complaint + " Try again in " + inWords + ".");
        refusal.headers.set(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        return refusal;
    }

    /** Adds an extension member to the problem, such as the choices that the user has. */
    public Refusal with(String key, Object value) {
        extensions.put(key, value);
        return this;
    }

    public HttpStatus status() {
        return status;
    }

    public @Nullable String field() {
        return field;
    }

    public Map<String, Object> extensions() {
        return Collections.unmodifiableMap(extensions);
    }

    public HttpHeaders headers() {
        return HttpHeaders.readOnlyHttpHeaders(headers);
    }

    @Override
    public String getMessage() {
        return message;
    }
}
