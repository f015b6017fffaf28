package dev.formbridge.agency.web;

import dev.formbridge.agency.Actor;
import dev.formbridge.agency.Members;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;

/**
 * Identifies a dashboard request by its login and the agency chosen in it. Templates get the member as {@code member},
 * and the same person in each of their agencies as {@code memberships}.
 */
final class MemberFilter extends ActorFilter {

    private static final String MEMBER = "member";
    private static final String CHOSEN_AGENCY = "chosenAgency";
    private static final String CSRF_TOKEN = "csrfToken";

    private final Members members;

    MemberFilter(Members members) {
        this.members = members;
    }

    static boolean isSignedIn(HttpServletRequest request) {
        return request.getAttribute(MEMBER) != null;
    }

    static CsrfTokenRepository csrfTokens() {
        var tokens = new HttpSessionCsrfTokenRepository();
        tokens.setSessionAttributeName(CSRF_TOKEN);
        return tokens;
    }

    /**
     * Makes the login act for this membership's agency from the next request on. A change ends the CSRF token, so that
     * a page opened for one agency cannot post to another.
     */
    static void choose(Actor.Member membership, HttpServletRequest request) {
        HttpSession session = request.getSession();
        if (!membership.agencyId().equals(session.getAttribute(CHOSEN_AGENCY))) {
            session.setAttribute(CHOSEN_AGENCY, membership.agencyId());
            session.removeAttribute(CSRF_TOKEN);
        }
    }

    @Override
    Optional<Actor.Member> identify(HttpServletRequest request) {
        List<Actor.Member> memberships = Optional.ofNullable(
                        SecurityContextHolder.getContext().getAuthentication())
                .map(login -> members.membershipsOf(login.getName()))
                .orElse(List.of());
        if (memberships.isEmpty()) {
            SecurityContextHolder.clearContext();
            return Optional.empty();
        }
        Object chosen = request.getSession().getAttribute(CHOSEN_AGENCY);
        Actor.Member member = memberships.stream()
                .filter(membership -> membership.agencyId().equals(chosen))
                .findFirst()
                .orElse(memberships.get(0));
        // Losing the chosen agency is a switch too, which is why this filter runs before the CSRF check.
        choose(member, request);
        request.setAttribute(MEMBER, member);
        request.setAttribute("memberships", memberships);
        return Optional.of(member);
    }
}
