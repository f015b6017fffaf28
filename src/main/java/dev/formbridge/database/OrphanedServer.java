package dev.formbridge.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stops the server that a killed Formbridge left behind. Holding the folder's lock proves that nobody uses it. */
final class OrphanedServer {

    private static final Logger log = LoggerFactory.getLogger(OrphanedServer.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(50);

    private OrphanedServer() {}

    static void stopIn(DataFolder folder) throws IOException {
        Path pidFile = folder.cluster().resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        recordedIn(pidFile).filter(process -> serves(process, folder)).ifPresent(server -> stop(server, folder));
        // After a reboot the number may be an unrelated process's, and PostgreSQL would refuse to start.
        Files.deleteIfExists(pidFile);
    }

    private static void stop(ProcessHandle server, DataFolder folder) {
        log.warn("Stopping PostgreSQL (process {}), which the last run left behind", server.pid());
        server.destroy();
        if (!await(() -> !serves(server, folder))) {
            // An open client holds up a polite stop. The write-ahead log makes a hard one safe.
            List<ProcessHandle> backends = server.descendants().toList();
            server.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);
            await(() -> !serves(server, folder));
        }
    }

    private static Optional<ProcessHandle> recordedIn(Path pidFile) throws IOException {
        return Files.readString(pidFile)
                .lines()
                .findFirst()
                .filter(line -> line.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
    }

    /** The server runs from the folder's own copy of the program. An ended process has no command, reaped or not. */
    private static boolean serves(ProcessHandle process, DataFolder folder) {
        ProcessHandle.Info info = process.info();
        return info.commandLine()
                .or(info::command)
                .filter(command -> command.startsWith(folder.programs().toString()))
                .isPresent();
    }

    private static boolean await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        return condition.getAsBoolean();
    }
}
