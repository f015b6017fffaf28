package dev.formbridge.benchmark;

import static org.awaitility.Awaitility.await;

import dev.formbridge.support.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** nginx on loopback, tuned for small static files, sending the same headers as Formbridge. */
final class Nginx implements AutoCloseable {

    private static final String CONFIGURATION = """
            daemon off; user %s; worker_processes auto; worker_rlimit_nofile 16000; pid nginx.pid; error_log error.log;
            events {}
            http {
              access_log off; sendfile on; tcp_nopush on; keepalive_requests 10000; open_file_cache max=12000 inactive=1h;
              client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
              server {
                listen 127.0.0.1:%d; root .; default_type "text/javascript;charset=utf-8";
                add_header Content-Encoding br; add_header Vary Accept-Encoding; add_header X-Content-Type-Options nosniff;
                add_header Access-Control-Allow-Origin *; add_header Cross-Origin-Resource-Policy cross-origin;
                add_header Cache-Control "public, max-age=60, stale-while-revalidate=86400, stale-if-error=604800";
              }
            }""";

    private final Process process;
    private final int port;

    /** Serves the files of {@code folder} as brotli. */
    Nginx(Path folder) throws IOException {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(System.getProperty("user.name"), port));
        process = new ProcessBuilder("nginx", "-p", folder + "/", "-c", "nginx.conf", "-e", "error.log")
                .inheritIO()
                .start();
        await().ignoreExceptions()
                .until(() -> new Http(url()).get("/nginx.conf").status() == 200);
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
