package dev.formbridge.health;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A server on loopback that keeps what it is sent, and answers 204 unless told otherwise. */
public final class Endpoint implements AutoCloseable {

    /** Header names are in lower case. */
    public record Received(Map<String, List<String>> headers, String body) {

        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }
    }

    private record Planned(int status, Map<String, String> headers) {}

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final Queue<Planned> planned = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    public Endpoint() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Map<String, List<String>> headers = new HashMap<>();
                exchange.getRequestHeaders()
                        .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
                received.add(new Received(
                        headers, new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                Planned answer = requireNonNullElse(planned.poll(), new Planned(204, Map.of()));
                answer.headers().forEach(exchange.getResponseHeaders()::set);
                exchange.sendResponseHeaders(answer.status(), -1);
            }
        });
        server.start();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    public void answerNext(int status, Map<String, String> headers) {
        planned.add(new Planned(status, headers));
    }

    public List<Received> received() {
        return List.copyOf(received);
    }

    /** Waits for the request with that number, counted from 1. */
    public Received awaitRequest(int number) {
        return Waits.until(this::received, all -> all.size() >= number).get(number - 1);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
