package dev.formbridge.common.web;

import static java.util.stream.Collectors.joining;

import dev.formbridge.common.CannotStart;
import java.util.List;
import org.apache.catalina.valves.RemoteIpValve;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Believes {@code X-Forwarded-For} and {@code X-Forwarded-Proto} from the listed ranges, and from nobody else. */
@Component
class TrustedProxies implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {

    private final List<String> ranges;

    TrustedProxies(@Value("${formbridge.trusted-proxies:}") List<String> ranges) {
        this.ranges = ranges.stream()
                .map(String::strip)
                .filter(range -> !range.isEmpty())
                .toList();
    }

    @Override
    public void customize(ConfigurableTomcatWebServerFactory server) {
        if (ranges.isEmpty()) {
            return;
        }
        RemoteIpValve valve = new RemoteIpValve();
        try {
            valve.setInternalProxies(
                    ranges.stream().map(TrustedProxies::asRange).collect(joining(",")));
        } catch (IllegalArgumentException e) {
            throw new CannotStart(
                    "FORMBRIDGE_TRUSTED_PROXIES cannot be read: " + e.getMessage(),
                    "Give CIDR ranges with commas between them, such as 10.0.0.0/8.");
        }
        server.addEngineValves(valve);
    }

    /** With no slash in it, Tomcat would read the setting as a regular expression. */
    private static String asRange(String range) {
        if (!range.matches("[\\p{XDigit}:.]+(/\\d+)?")) {
            throw new IllegalArgumentException(range + " is not an address range");
        }
        return range.contains("/") ? range : range + (range.contains(":") ? "/128" : "/32");
    }
}
