package dev.formbridge.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Installs the real libraries if they are missing, and bundles the small forms in src/test/frameworks. */
final class FrameworkForms {

    private static final Path SOURCE = Path.of("src/test/frameworks");
    private static final Path BUNDLES = Path.of("target/frameworks").toAbsolutePath();

    private FrameworkForms() {}

    static void build() throws IOException, InterruptedException {
        Path installed = SOURCE.resolve("node_modules/.package-lock.json");
        if (!Files.exists(installed)
                || Files.getLastModifiedTime(installed)
                                .compareTo(Files.getLastModifiedTime(SOURCE.resolve("package-lock.json")))
                        < 0) {
            run("npm", "ci", "--no-audit", "--no-fund", "--ignore-scripts");
        }
        run("node", "build.mjs", BUNDLES.toString());
    }

    static String script(String name) throws IOException {
        return Files.readString(BUNDLES.resolve(name + ".js"));
    }

    private static void run(String... command) throws IOException, InterruptedException {
        Path log = Files.createDirectories(BUNDLES).resolve("build.log");
        Process process = new ProcessBuilder(command)
                .directory(SOURCE.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as("%s: %s", List.of(command), Files.readString(log))
                    .isTrue();
        } finally {
            process.destroy();
        }
    }
}
