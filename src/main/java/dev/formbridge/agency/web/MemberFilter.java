package dev.formbridge.agency.web;

import dev.formbridge.agency.Actor;
import dev.formbridge.agency.Members;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Identifies a dashboard request by its login and the agency chosen in it. Templates get the member as {@code member},
 * and the same person in each of their agencies as {@code memberships}.
 */
final class MemberFilter extends ActorFilter {

    private static final String MEMBER = "member";
    private static final String CHOSEN_AGENCY = "chosenAgency";

    private final Members members;

    MemberFilter(Members members) {
        this.members = members;
    }

    static boolean isSignedIn(HttpServletRequest request) {
        return request.getAttribute(MEMBER) != null;
    }

    /** Makes the login act for this membership's agency from the next request on. */
    static void choose(Actor.Member membership, HttpServletRequest request) {
        request.getSession().setAttribute(CHOSEN_AGENCY, membership.agencyId());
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
        request.setAttribute(MEMBER, member);
        request.setAttribute("memberships", memberships);
        return Optional.of(member);
    }
}
