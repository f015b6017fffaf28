package dev.formbridge.agency.web;

import dev.formbridge.agency.Actor;
import dev.formbridge.agency.CurrentAgency;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.web.filter.OncePerRequestFilter;

/** Runs the rest of a request for the agency of whoever sent it. */
abstract class ActorFilter extends OncePerRequestFilter {

    /** Must leave the request unauthenticated when it finds nobody. */
    abstract Optional<? extends Actor> identify(HttpServletRequest request);

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        CurrentAgency.Scope scope = identify(request).map(CurrentAgency::enter).orElse(() -> {});
        try (scope) {
            chain.doFilter(request, response);
        }
    }
}
