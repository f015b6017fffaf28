package dev.formbridge.agency;

import dev.formbridge.outbound.Mailer;
import jakarta.annotation.PreDestroy;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** The way back in for someone who has forgotten their password. */
@Service
public class PasswordResets {

    private static final Logger log = LoggerFactory.getLogger(PasswordResets.class);
    private static final int MAX_WAITING_MAILS = 1000;

    private final ResetLinks links;
    private final Passwords passwords;
    private final Throttles throttles;
    private final Mailer mailer;
    private final TransactionTemplate transaction;
    private final ExecutorService sender = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(MAX_WAITING_MAILS),
            new CustomizableThreadFactory("reset-mail-"),
            (mail, pool) -> log.warn("A reset mail was dropped, as too many are waiting for the mail server"));

    PasswordResets(
            ResetLinks links,
            Passwords passwords,
            Throttles throttles,
            Mailer mailer,
            TransactionTemplate transaction) {
        this.links = links;
        this.passwords = passwords;
        this.throttles = throttles;
        this.mailer = mailer;
        this.transaction = transaction;
    }

    public boolean canMail() {
        return mailer.isConfigured();
    }

    /** Mails a link if the address has an account. It is looked up later, so that not even the time taken tells. */
    public void request(@Nullable String typedEmail, String clientAddress) {
        String email = Members.checkedEmail(typedEmail);
        throttles.reset(email, clientAddress);
        if (canMail()) {
            sender.execute(() -> mailLink(email));
        }
    }

    /** The address of the account that a link is for. */
    public String emailOf(String key) {
        return links.holderOf(key).email();
    }

    /** Sets the password, ends all the user's logins, and returns the user's id. */
    public String complete(String key, String password, String clientAddress) {
        Actor.Member holder = links.holderOf(key);
        String hash = passwords.hashOfNew(password);
        CurrentAgency.actAs(
                holder,
                () -> transaction.executeWithoutResult(status -> {
                    links.spend(key);
                    passwords.replace(holder.userId(), hash, "Reset their password");
                }));
        throttles.passwordReplaced(holder.email(), clientAddress);
        return holder.userId();
    }

    @PreDestroy
    void stop() {
        sender.shutdown();
    }

    private void mailLink(String email) {
        try {
            links.issue(email)
                    .ifPresent(
                            link -> mailer.send(email, "Reset your Formbridge password", """
                    Someone asked to reset the Formbridge password of %s. To choose a new one, open:

                    %s

                    The link works once, within an hour. If you did not ask for it, ignore this mail: your password stays as it is.
                    """.formatted(email, link)));
        } catch (RuntimeException e) {
            log.warn("A reset mail could not be sent: {}", e.getMessage());
        }
    }
}
