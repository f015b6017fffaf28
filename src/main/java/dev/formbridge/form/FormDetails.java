package dev.formbridge.form;

import org.jspecify.annotations.Nullable;

/** What can change about a form besides its draft, not yet checked. */
public record FormDetails(@Nullable String name, @Nullable String pageUrl) {}
