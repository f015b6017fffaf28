package dev.formbridge.health;

import dev.formbridge.common.CannotStart;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings.
 *
 * @param checkInterval between two scheduled checks of one page
 * @param checkPause between two rounds of starting checks, each of which takes at most one page from a host
 * @param countInterval between two writes of the visitors' counts
 */
@ConfigurationProperties("formbridge")
public record HealthSettings(
        @DefaultValue("1h") Duration checkInterval,
        @DefaultValue("2s") Duration checkPause,
        @DefaultValue("2s") Duration countInterval) {

    public HealthSettings {
        if (Stream.of(checkInterval, checkPause, countInterval).anyMatch(time -> time.toMillis() < 100)) {
            throw new CannotStart(
                    "FORMBRIDGE_CHECK_INTERVAL, _CHECK_PAUSE or _COUNT_INTERVAL is under 100 ms.",
                    "Write each with its unit, such as 30m or 5s.");
        }
    }
}
