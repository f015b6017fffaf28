package dev.formbridge.form;

/** Published in the transaction that publishes, rolls back, pauses or deletes a form. */
public record LiveChanged(String formId) {}
