package dev.formbridge.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbridge.common.PublicUrl;
import dev.formbridge.support.AppTest;
import dev.formbridge.support.Mailbox;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mock.env.MockEnvironment;

class MailerTest extends AppTest {

    @Autowired
    private Mailer mailer;

    @Autowired
    private ApplicationContext application;

    @Test
    void aSubjectStaysOneLineOfText() {
        mailer.send(agency.email(), "Café “Zoë”\r\nBcc: other@example.com", "<b>Grüße</b>");

        var mail = new Mailbox(agency.email()).awaitMail(1);
        assertThat(mail.from()).isEqualTo("Formbridge <formbridge@localhost>");
        assertThat(mail.subject()).isEqualTo("Café “Zoë” Bcc: other@example.com");
        assertThat(mail.text().strip()).isEqualTo("<b>Grüße</b>");
    }

    @Test
    void withNoHostItSaysThatItCannotSend() {
        var unset = new Mailer(
                application.getBeanProvider(JavaMailSender.class),
                new MockEnvironment(),
                application.getBean(PublicUrl.class));

        assertThat(unset.isConfigured()).isFalse();
        assertThatThrownBy(() -> unset.send(agency.email(), "Hello", "")).isInstanceOf(MailException.class);
    }
}
