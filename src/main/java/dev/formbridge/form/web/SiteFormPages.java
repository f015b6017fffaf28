package dev.formbridge.form.web;

import dev.formbridge.agency.CurrentAgency;
import dev.formbridge.agency.Role;
import dev.formbridge.common.Paging;
import dev.formbridge.common.Refusal;
import dev.formbridge.form.Form;
import dev.formbridge.form.FormImporter;
import dev.formbridge.form.Forms;
import dev.formbridge.site.Sites;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A site's forms, and adding one. */
@Controller
class SiteFormPages {
    private final Sites sites;
    private final Forms forms;
    private final FormImporter importer;

    SiteFormPages(Sites sites, Forms forms, FormImporter importer) {
        this.sites = sites;
        this.forms = forms;
        this.importer = importer;
    }

    @GetMapping("/sites/{id}")
    ModelAndView list(@PathVariable String id, @RequestParam(required = false) @Nullable String q, Paging paging) {
        return new ModelAndView("forms/list", "site", sites.get(id))
                .addObject("forms", forms.list(id, q, paging))
                .addObject("q", q);
    }

    @GetMapping("/sites/{id}/forms/new")
    ModelAndView addForm(@PathVariable String id, TypedPage typed) {
        CurrentAgency.require(Role.EDITOR);
        return addPage(id, typed);
    }

    @PostMapping("/sites/{id}/forms")
    ModelAndView add(@PathVariable String id, TypedPage typed, RedirectAttributes redirect) {
        try {
            Form form = importer.create(id, typed.toNewForm());
            redirect.addFlashAttribute(
                    "flash", "This draft mirrors the native form. Publish it as it is, or make it your own first.");
            return new ModelAndView("redirect:/forms/" + form.id());
        } catch (Refusal refusal) {
            return TypedPage.askAgain(refusal, addPage(id, typed));
        }
    }

    private ModelAndView addPage(String siteId, TypedPage typed) {
        return new ModelAndView("forms/new", "site", sites.get(siteId)).addObject("typed", typed);
    }
}
