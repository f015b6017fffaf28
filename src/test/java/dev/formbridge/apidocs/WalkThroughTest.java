package dev.formbridge.apidocs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbridge.support.AppTest;
import dev.formbridge.support.site.NativeBlock;
import dev.formbridge.support.site.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell blocks of docs/api.md as they are written. */
class WalkThroughTest extends AppTest {

    @TempDir
    private Path work;

    @Test
    void theCurlWalkThroughDoesWhatItSays() throws IOException, InterruptedException {
        String script = Pattern.compile("(?s)```sh\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs", "api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(joining());
        Path output = work.resolve("output.txt");
        try (var client = new TestSite()) {
            client.serve("/contact", NativeBlock.CONTACT.html());
            client.serve("/booking", NativeBlock.CONTACT.html());
            var shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                    .directory(work.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            shell.environment()
                    .putAll(Map.of(
                            "FORMBRIDGE", url(""), "TOKEN", agency.token(), "SITE", client.url(""), "no_proxy", "*"));
            Process process = shell.start();
            try {
                assertThat(process.waitFor(2, TimeUnit.MINUTES))
                        .as(Files.readString(output))
                        .isTrue();
                assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            } finally {
                process.destroy();
            }
        }

        assertThat(Files.readString(output))
                .containsSubsequence(
                        "<script",
                        "/v1.js",
                        "/v2.js",
                        "live: 1",
                        "not-installed",
                        "Contact: unchanged",
                        "Booking: created",
                        "Added the site");
        assertThat(work.resolve("results.csv")).content().contains("/embed/");
        assertThat(work.resolve("export.json")).content().contains("We will be in touch");
    }
}
