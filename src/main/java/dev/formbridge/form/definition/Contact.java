package dev.formbridge.form.definition;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** The other ways to get in touch, offered when a message may not have arrived. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Contact(
        @Nullable String email,
        @Nullable String phone,
        @Nullable String url) {

    public static final Contact NONE = new Contact(null, null, null);

    public Contact {
        email = email == null ? null : Defaults.text(email.strip());
        phone = phone == null ? null : Defaults.text(phone.strip());
        url = url == null ? null : Defaults.text(url.strip());
    }
}
