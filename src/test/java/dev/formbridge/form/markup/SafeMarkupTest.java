package dev.formbridge.form.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.form.definition.Template;
import dev.formbridge.form.definition.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeMarkupTest {

    @Test
    void whatRunsIsRemovedAndNamed() {
        SafeHtml safe = SafeHtml.of("<p onclick='x()'>Hi<script>x()</script><a href='javascript:x()'>!</a></p>");

        assertThat(safe.html()).isEqualTo("<p>Hi!</p>");
        assertThat(safe.removed()).contains("onclick on <p>", "<script>");
    }

    @Test
    void placeholdersSurviveInTextAndLinksButCannotMakeAScheme() {
        assertThat(SafeHtml.of("<a href='/x?n={name}' title='{name}'>{query.a}</a><a href='{x}:y'>z</a>")
                        .html()
                        .replace("&#61;", "="))
                .isEqualTo("<a href=\"/x?n={name}\" title=\"{name}\">{query.a}</a>z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "} body { color: red }",
                "a { content: \"}\n\" }",
                "a { b: url(x\") } } \") }",
                "/* {",
                "a { b: (} }",
                "a { b: c \\"
            })
    void cssThatCouldLeaveItsScopeHasAFault(String css) {
        assertThat(CssSyntax.faultOf(css)).isPresent();
    }

    @Test
    void bracesInStringsCommentsAndAddressesAreNoFault() {
        assertThat(CssSyntax.faultOf("a::after { content: '}\\''; /* } */ background: url(a}.png) }"))
                .isEmpty();
    }

    @Test
    void everyLanguageHasEveryWordWithTheSamePlaceholders() {
        for (String language : Words.LANGUAGES) {
            for (String key : Words.keys()) {
                assertThat(new Template(Words.defaults(language).get(key)).names())
                        .as("%s in %s", key, language)
                        .containsExactlyInAnyOrderElementsOf(
                                new Template(Words.defaults("en").get(key)).names());
            }
        }
        assertThat(Words.defaults("pt-BR").get("submit")).isEqualTo("Enviar");
        assertThat(Words.defaults("ja").get("submit")).isEqualTo("Send");
    }
}
