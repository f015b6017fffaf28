package dev.formbridge.common;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpStatus;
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

    /** As {@link #show}, but a conflict or a rate limit goes to the {@code topRefusal} fragment. */
    public static ModelAndView showAnywhere(Refusal refusal, ModelAndView page, HttpServletResponse response) {
        if (refusal.status() != HttpStatus.CONFLICT && refusal.status() != HttpStatus.TOO_MANY_REQUESTS) {
            return show(refusal, page);
        }
        refusal.headers().toSingleValueMap().forEach(response::setHeader);
        page.setStatus(refusal.status());
        return page.addObject("topRefusal", refusal.getMessage());
    }
}
