package dev.formbridge.form.definition;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What follows a confirmed submission.
 *
 * @param html null for the native form's own message
 * @param redirect where to go once the message has arrived
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Success(@Nullable String html, @Nullable String redirect) {

    public static final Success NATIVE = new Success(null, null);

    public Success {
        html = Defaults.text(html);
        redirect = redirect == null ? null : Defaults.text(redirect.strip());
    }
}
