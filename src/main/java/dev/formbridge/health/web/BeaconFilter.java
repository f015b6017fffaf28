package dev.formbridge.health.web;

import dev.formbridge.health.outcomes.Beacons;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers beacons ahead of the login's look-up and the security chain, so that a cookie is never even read. */
@Component
@FilterRegistration(urlPatterns = "/beacon/*", order = Ordered.HIGHEST_PRECEDENCE + 10)
class BeaconFilter extends OncePerRequestFilter {

    private final Beacons beacons;

    BeaconFilter(Beacons beacons) {
        this.beacons = beacons;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
        if (!request.getMethod().equals("POST")) {
            response.setHeader(HttpHeaders.ALLOW, "POST");
            response.setStatus(HttpStatus.METHOD_NOT_ALLOWED.value());
            return;
        }
        String path = request.getRequestURI();
        HttpStatus status = beacons.receive(
                path.substring(path.lastIndexOf('/') + 1),
                request.getHeader(HttpHeaders.ORIGIN),
                request.getRemoteAddr(),
                request.getInputStream().readNBytes(Beacons.MAX_BYTES + 1));
        if (status == HttpStatus.TOO_MANY_REQUESTS) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "60");
        }
        response.setStatus(status.value());
    }
}
