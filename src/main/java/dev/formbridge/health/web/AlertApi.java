package dev.formbridge.health.web;

import dev.formbridge.common.Page;
import dev.formbridge.common.Paging;
import dev.formbridge.health.alerts.Channel;
import dev.formbridge.health.alerts.Channels;
import dev.formbridge.health.alerts.Deliveries;
import dev.formbridge.health.alerts.Delivery;
import java.util.Comparator;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Only reads, because changing where alerts go takes an admin, which no token is. */
@RestController
@RequestMapping("/api/v1")
class AlertApi {

    private final Channels channels;
    private final Deliveries deliveries;

    AlertApi(Channels channels, Deliveries deliveries) {
        this.channels = channels;
        this.deliveries = deliveries;
    }

    @GetMapping("/alert-channels")
    Page<Channel.ChannelSummary> channels(Paging paging) {
        List<Channel.ChannelSummary> rest = channels.list().stream()
                .map(Channel::summary)
                .filter(channel -> channel.id().compareTo(paging.afterId()) > 0)
                .sorted(Comparator.comparing(Channel.ChannelSummary::id))
                .toList();
        return paging.page(rest, channel -> "", Channel.ChannelSummary::id);
    }

    @GetMapping("/alert-deliveries")
    Page<Delivery> deliveries(Paging paging) {
        return deliveries.list(paging);
    }
}
