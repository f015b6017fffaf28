package dev.formbridge.form;

/** Which forms have scripts, answered from memory. */
public interface ScriptListings {

    /** A first publish on another replica shows here up to a second late. */
    boolean lists(String formId);
}
