package dev.formbridge.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAddressTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            example.com,                          https://example.com/
            '  example.com/Contact\u00a0',        https://example.com/Contact
            HTTP://WWW.Example.COM:80/A?b=C#d,    http://www.example.com/A?b=C
            localhost:8080/x,                     https://localhost:8080/x
            example.com:8443,                     https://example.com:8443/
            //example.com?a=1,                    https://example.com/?a=1
            https:/example.com,                   https://example.com/
            http://[::1]:9000,                    http://[::1]:9000/
            Bücher.example/über uns,              https://xn--bcher-kva.example/%C3%BCber%20uns
            example.com/a%20b/100%?x[]=a+b@c,     https://example.com/a%20b/100%25?x%5B%5D=a+b@c
            example.com/😀,                       https://example.com/%F0%9F%98%80
            """)
    void readsAnAddressAsPeopleTypeIt(String typed, String address) {
        assertThat(WebAddress.parse("url", typed)).hasToString(address);
        assertThat(WebAddress.parse("url", address)).hasToString(address);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://", "two words", "ftp://example.com", "javascript:alert(1)", "user:secret@example.com",
                "https://a.example\\@b.example", "example.com:99999", "example.com:0", "a..example", "example.com/a\nb",
                "a.example／b"
            })
    void refusesWhatIsNoWebAddress(String typed) {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> WebAddress.parse("pageUrl", typed))
                .extracting(Refusal::field)
                .isEqualTo("pageUrl");
    }

    @Test
    void statesItsLimit() {
        assertThatExceptionOfType(Refusal.class)
                .isThrownBy(() -> WebAddress.parse("url", "example.com/" + "a".repeat(2000)))
                .withMessageContaining("2000");
    }
}
