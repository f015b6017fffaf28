package dev.formbridge.agency;

/** Published in the transaction that deletes the current agency, while its rows can still be read. */
public record AgencyDeleting() {}
