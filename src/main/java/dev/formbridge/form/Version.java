package dev.formbridge.form;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A published version, which never changes.
 *
 * @param url the address of its pinned script
 * @param integrity that script's subresource integrity hash
 */
public record Version(
        int number, String url, String integrity, @Nullable String note, String publishedBy, Instant publishedAt) {}
