package dev.formbridge.agency.web;

import dev.formbridge.agency.Agencies;
import dev.formbridge.agency.SignUp;
import dev.formbridge.common.FieldErrors;
import dev.formbridge.common.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.ModelAndView;

/** Sign-in and sign-up. Spring Security itself takes the posts to /login and /logout. */
@Controller
class AccountPages {

    private final Agencies agencies;
    private final Logins logins;

    AccountPages(Agencies agencies, Logins logins) {
        this.agencies = agencies;
        this.logins = logins;
    }

    @GetMapping("/login")
    ModelAndView signInForm(
            @SessionAttribute(name = Logins.TRIED_EMAIL, required = false) @Nullable String email,
            HttpServletRequest request) {
        if (isSignedIn(request)) {
            return home();
        }
        return new ModelAndView("account/login", "signUpOpen", agencies.isSignUpOpen()).addObject("email", email);
    }

    @GetMapping("/signup")
    ModelAndView signUpForm(HttpServletRequest request) {
        agencies.requireOpenSignUp();
        return isSignedIn(request) ? home() : signUpPage(new SignUp(null, null, null));
    }

    @PostMapping("/signup")
    ModelAndView signUp(SignUp typed, HttpServletRequest request, HttpServletResponse response) {
        try {
            logins.begin(agencies.signUp(typed).userId(), request, response);
            return home();
        } catch (Refusal refusal) {
            return FieldErrors.show(refusal, signUpPage(typed));
        }
    }

    private static ModelAndView signUpPage(SignUp typed) {
        return new ModelAndView("account/signup", "typed", typed);
    }

    private static ModelAndView home() {
        return new ModelAndView("redirect:/");
    }

    private static boolean isSignedIn(HttpServletRequest request) {
        return request.getAttribute(MemberFilter.MEMBER) != null;
    }
}
