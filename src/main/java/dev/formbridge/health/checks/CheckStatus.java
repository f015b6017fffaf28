package dev.formbridge.health.checks;

import dev.formbridge.health.Coded;

public enum CheckStatus implements Coded {
    OK,
    /** The block differs from the published one, and the script copes. */
    CHANGED,
    BROKEN,
    NOT_INSTALLED,
    UNREACHABLE
}
