package dev.formbridge.common;

import java.util.Map;
import org.springframework.web.servlet.ModelAndView;

/** Shows a refusal beside its field, for the input fragments of {@code fragments/inputs.html}. */
public final class FieldErrors {

    private FieldErrors() {}

    /** The page again, with the refusal's status and an {@code errors} map. A refusal with no field is thrown on. */
    public static ModelAndView show(Refusal refusal, ModelAndView page) {
        String field = refusal.field();
        if (field == null) {
            throw refusal;
        }
        page.setStatus(refusal.status());
        return page.addObject("errors", Map.of(field, refusal.getMessage()));
    }
}
