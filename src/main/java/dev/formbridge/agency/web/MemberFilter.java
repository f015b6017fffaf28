package dev.formbridge.agency.web;

import dev.formbridge.agency.Actor;
import dev.formbridge.agency.Members;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;

/** Identifies a dashboard request by its login, and offers the member to templates as {@code member}. */
final class MemberFilter extends ActorFilter {

    static final String MEMBER = "member";

    private final Members members;

    MemberFilter(Members members) {
        this.members = members;
    }

    @Override
    Optional<Actor.Member> identify(HttpServletRequest request) {
        Optional<Actor.Member> found = Optional.ofNullable(
                        SecurityContextHolder.getContext().getAuthentication())
                .flatMap(login -> members.find(login.getName()));
        found.ifPresentOrElse(member -> request.setAttribute(MEMBER, member), SecurityContextHolder::clearContext);
        return found;
    }
}
