package dev.formbridge.apidocs.web;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ReferencePage {

    @GetMapping("/api/docs")
    String show() {
        return "apidocs/reference";
    }
}
