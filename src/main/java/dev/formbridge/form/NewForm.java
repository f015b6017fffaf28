package dev.formbridge.form;

import dev.formbridge.form.definition.Definition;
import org.jspecify.annotations.Nullable;

/** A form as a user asks for it, not yet checked. With {@code html}, nothing is fetched. */
public record NewForm(
        @Nullable String pageUrl,
        @Nullable String html,
        @Nullable String nativeFormId,
        @Nullable String name,
        @Nullable Definition definition) {}
