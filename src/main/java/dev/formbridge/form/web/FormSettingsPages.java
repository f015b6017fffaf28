package dev.formbridge.form.web;

import dev.formbridge.common.FieldErrors;
import dev.formbridge.common.Refusal;
import dev.formbridge.form.Form;
import dev.formbridge.form.FormDetails;
import dev.formbridge.form.FormImporter;
import dev.formbridge.form.Forms;
import dev.formbridge.site.Sites;
import java.net.URI;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A form's name and page, and deleting it. */
@Controller
class FormSettingsPages {
    private final Forms forms;
    private final Sites sites;
    private final FormViews views;

    FormSettingsPages(Forms forms, Sites sites, FormViews views) {
        this.forms = forms;
        this.sites = sites;
        this.views = views;
    }

    @GetMapping("/forms/{id}/settings")
    ModelAndView settings(@PathVariable String id) {
        Form form = forms.get(id);
        return views.of("settings", form).addObject("typed", new FormDetails(form.name(), form.pageUrl()));
    }

    @PostMapping("/forms/{id}/settings")
    ModelAndView save(@PathVariable String id, FormDetails typed, RedirectAttributes redirect) {
        Form form = forms.get(id);
        try {
            URI page = FormImporter.pageOf(sites.get(form.siteId()), typed.pageUrl());
            forms.update(id, null, current -> new FormDetails(typed.name(), page.toString()));
            redirect.addFlashAttribute("flash", "Your changes are saved.");
            return new ModelAndView("redirect:/forms/{id}/settings");
        } catch (Refusal refusal) {
            return FieldErrors.show(refusal, views.of("settings", form).addObject("typed", typed));
        }
    }

    @PostMapping("/forms/{id}/delete")
    String delete(@PathVariable String id, RedirectAttributes redirect) {
        String siteId = forms.get(id).siteId();
        forms.delete(id);
        redirect.addFlashAttribute("flash", "The form is deleted. Its page shows the native form again.");
        return "redirect:/sites/" + siteId;
    }
}
