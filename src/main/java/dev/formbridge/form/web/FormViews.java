package dev.formbridge.form.web;

import dev.formbridge.form.Form;
import dev.formbridge.site.Sites;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Starts the model of any page that has a form's header. */
@Component
class FormViews {
    private final Sites sites;

    FormViews(Sites sites) {
        this.sites = sites;
    }

    ModelAndView of(String template, Form form) {
        return new ModelAndView("forms/" + template, "form", form).addObject("site", sites.get(form.siteId()));
    }
}
