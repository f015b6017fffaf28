package dev.formbridge.embed.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formbridge.form.PublishedScripts;
import dev.formbridge.form.ScriptCompiler;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ScriptController {

    private static final String LIVE = "public, max-age=60, stale-while-revalidate=86400, stale-if-error=604800";
    private static final String PINNED = "public, max-age=31536000, immutable";
    private static final byte[] PAUSED = "/* This form is paused. */".getBytes(UTF_8);

    private final PublishedScripts published;
    private final ScriptCompiler compiler;

    ScriptController(PublishedScripts published, ScriptCompiler compiler) {
        this.published = published;
        this.compiler = compiler;
    }

    @GetMapping("/embed/{formId}.js")
    ResponseEntity<byte[]> live(@PathVariable String formId) {
        return answer(
                LIVE,
                published
                        .live(formId)
                        .map(live -> live instanceof PublishedScripts.Live.Running running
                                ? compiler.compile(running.edition())
                                : PAUSED));
    }

    @GetMapping("/embed/{formId}/v{number:[1-9]\\d{0,8}}.js")
    ResponseEntity<byte[]> pinned(@PathVariable String formId, @PathVariable int number) {
        return answer(PINNED, published.pinned(formId, number));
    }

    private static ResponseEntity<byte[]> answer(String caching, Optional<byte[]> script) {
        var answer = ResponseEntity.status(script.isPresent() ? HttpStatus.OK : HttpStatus.NOT_FOUND)
                .header(HttpHeaders.CONTENT_TYPE, "text/javascript;charset=UTF-8")
                .header(HttpHeaders.CACHE_CONTROL, script.isPresent() ? caching : "no-store")
                .header(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*")
                .header("Cross-Origin-Resource-Policy", "cross-origin")
                .header("X-Content-Type-Options", "nosniff");
        return script.map(
                        bytes -> answer.eTag(DigestUtils.md5DigestAsHex(bytes)).body(bytes))
                .orElseGet(answer::build);
    }
}
