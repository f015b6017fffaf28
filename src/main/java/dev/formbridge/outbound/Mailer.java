package dev.formbridge.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formbridge.common.CannotStart;
import dev.formbridge.common.PublicUrl;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.mail.MailException;
import org.springframework.mail.MailParseException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Sends plain-text mail through the operator's SMTP server. It waits on the network: hold no transaction. */
@Component
public class Mailer {

    private final @Nullable JavaMailSender server;
    private final InternetAddress from;

    Mailer(ObjectProvider<JavaMailSender> server, Environment settings, PublicUrl publicUrl) {
        this.server = settings.getProperty("spring.mail.host", "").isBlank() ? null : server.getIfAvailable();
        String setting = settings.getProperty("formbridge.mail-from", "");
        String host = URI.create(publicUrl.resolve("/")).getHost();
        try {
            this.from = new InternetAddress(setting.isBlank() ? "Formbridge <formbridge@" + host + ">" : setting, true);
        } catch (AddressException e) {
            throw new CannotStart(
                    "FORMBRIDGE_MAIL_FROM is not an email address: " + setting,
                    "Write it as forms@example.com or Formbridge <forms@example.com>.");
        }
    }

    public boolean isConfigured() {
        return server != null;
    }

    /**
     * Returns once the server has taken the message.
     *
     * @throws MailException when it has not, or none is configured
     */
    public void send(String to, String subject, String text) {
        if (server == null) {
            throw new MailSendException("No mail server is set up");
        }
        var message = new MimeMessageHelper(server.createMimeMessage(), UTF_8.name());
        try {
            message.setFrom(from);
            message.setTo(new InternetAddress(to, true));
            message.setSubject(subject.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " "));
            message.setText(text);
            // Keeps out-of-office replies away (RFC 3834).
            message.getMimeMessage().setHeader("Auto-Submitted", "auto-generated");
        } catch (MessagingException e) {
            throw new MailParseException(e);
        }
        server.send(message.getMimeMessage());
    }
}
