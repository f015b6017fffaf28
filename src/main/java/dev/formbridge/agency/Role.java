package dev.formbridge.agency;

/** A member's standing in one agency. */
public enum Role {
    OWNER,
    ADMIN,
    EDITOR,
    VIEWER
}
