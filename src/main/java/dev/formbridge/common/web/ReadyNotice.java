package dev.formbridge.common.web;

import dev.formbridge.common.PublicUrl;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
class ReadyNotice {

    private static final Logger log = LoggerFactory.getLogger(ReadyNotice.class);

    private final PublicUrl publicUrl;

    ReadyNotice(PublicUrl publicUrl) {
        this.publicUrl = publicUrl;
    }

    @EventListener(ApplicationReadyEvent.class)
    void printAddress() {
        log.info("Formbridge is ready. Open {}", publicUrl.resolve(""));
    }
}
