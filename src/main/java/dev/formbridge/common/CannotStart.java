package dev.formbridge.common;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A reason not to start that the operator can mend. It is printed in plain words, with no stack trace. */
public final class CannotStart extends RuntimeException {

    private final String action;

    public CannotStart(String description, String action) {
        super(description);
        this.action = action;
    }

    static class Analyzer extends AbstractFailureAnalyzer<CannotStart> {

        @Override
        protected FailureAnalysis analyze(Throwable rootFailure, CannotStart cause) {
            return new FailureAnalysis(cause.getMessage(), cause.action, cause);
        }
    }
}
