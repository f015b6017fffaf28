package dev.formbridge.agency.web;

import io.github.wimdeblauwe.htmx.spring.boot.security.HxRefreshHeaderAuthenticationEntryPoint;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.authentication.InternalAuthenticationServiceException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** How a dashboard login begins, and what happens to a request once it has ended. */
@Component
class Logins {

    static final String TRIED_EMAIL = "triedEmail";

    private static final Duration IDLE_LIMIT = Duration.ofDays(14);

    private final HttpSessionRequestCache interruptedVisits = new HttpSessionRequestCache();
    private final SavedRequestAwareAuthenticationSuccessHandler resumeVisit =
            new SavedRequestAwareAuthenticationSuccessHandler();

    @SuppressWarnings("NullAway") // Null is how Spring Security is told to add no "?continue" to the address.
    Logins() {
        interruptedVisits.setRequestMatcher(Logins::asksForWholePage);
        interruptedVisits.setMatchingRequestParameterName(null);
        resumeVisit.setRequestCache(interruptedVisits);
    }

    /** Remembers the page that someone was opening when they were asked to sign in. */
    RequestCache interruptedVisits() {
        return interruptedVisits;
    }

    /** Signs in someone who has just signed up, with a new session id and CSRF token as after a password. */
    void begin(String userId, HttpServletRequest request, HttpServletResponse response) {
        request.getSession().setMaxInactiveInterval((int) IDLE_LIMIT.toSeconds());
        request.changeSessionId();
        new HttpSessionCsrfTokenRepository().saveToken(null, request, response);
        var login = new SecurityContextImpl(UsernamePasswordAuthenticationToken.authenticated(userId, null, List.of()));
        new HttpSessionSecurityContextRepository().saveContext(login, request, response);
    }

    void succeeded(HttpServletRequest request, HttpServletResponse response, Authentication login)
            throws IOException, ServletException {
        request.getSession().setMaxInactiveInterval((int) IDLE_LIMIT.toSeconds());
        request.getSession().removeAttribute(TRIED_EMAIL);
        resumeVisit.onAuthenticationSuccess(request, response, login);
    }

    void failed(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof InternalAuthenticationServiceException) {
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            return;
        }
        String email = Objects.requireNonNullElse(request.getParameter("email"), "");
        request.getSession().setAttribute(TRIED_EMAIL, StringUtils.truncate(email, 254));
        response.sendRedirect("/login?error");
    }

    void askToSignIn(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException, ServletException {
        if (isHtmx(request)) {
            // htmx would follow a redirect and swap the sign-in page into a fragment. A reload comes back here whole.
            new HxRefreshHeaderAuthenticationEntryPoint().commence(request, response, cause);
        } else {
            response.sendRedirect(request.getMethod().equals("GET") ? "/login" : "/login?expired");
        }
    }

    /** A CSRF token ends with its session, so a post from an expired login fails that check first. */
    void denied(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException, ServletException {
        boolean hadSession = request.getRequestedSessionId() != null;
        if (SecurityContextHolder.getContext().getAuthentication() == null && (hadSession || isHtmx(request))) {
            askToSignIn(request, response, new InsufficientAuthenticationException("The login has ended", cause));
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private static boolean asksForWholePage(HttpServletRequest request) {
        String accept = Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        return request.getMethod().equals("GET") && accept.contains("text/html") && !isHtmx(request);
    }

    private static boolean isHtmx(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null;
    }
}
