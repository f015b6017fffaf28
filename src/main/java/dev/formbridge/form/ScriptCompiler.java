package dev.formbridge.form;

/** Turns an edition into the JavaScript that client sites load. The same edition and runtime give the same bytes. */
public interface ScriptCompiler {

    byte[] compile(Edition edition);

    /** For a preview or a demo: it counts no outcomes, and copes with a draft that has problems. */
    byte[] compileForTrial(Edition edition);
}
