package dsc.bench.browser;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_SEE_OTHER;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dsc.bench.io.BenchException;
import dsc.bench.io.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves the console to whoever has its token, and to no page but its own. */
final class ConsoleServer {
    /** Nothing that looks like something else, since it may be typed on a tablet. */
    private static final String TOKEN_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    /** 79 bits. */
    private static final int TOKEN_LENGTH = 16;

    private static final int THREADS = 8;
    private static final int LARGEST_ANSWER = 64 << 10;

    /** Base64 makes a photograph a third longer. */
    private static final int LARGEST_EXHIBIT = ExhibitTray.LARGEST_PHOTOGRAPH / 3 * 4 + LARGEST_ANSWER;

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ConsoleBoard board;
    private final String root;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "console");
        thread.setDaemon(true);
        return thread;
    });

    /** @param image in Base64 on the wire */
    @SuppressWarnings("ArrayRecordComponent")
    private record Upload(@Nullable String key, @Nullable String text, byte @Nullable [] image) {}

    private record Refused(@Nullable String reason, List<Integer> questions) {}

    ConsoleServer(Endpoint listen, ConsoleBoard board) {
        this.board = board;
        root = new SecureRandom()
                .ints(TOKEN_LENGTH, 0, TOKEN_LETTERS.length())
                .mapToObj(letter -> TOKEN_LETTERS.substring(letter, letter + 1))
                .collect(Collectors.joining("", "/", "/"));
        // The JDK's server has these only as properties. A tablet that drops off the network must not hold a thread.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "60");
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(listen.address(), 0);
        } catch (IOException e) {
            throw new BenchException(
                    "the operator's console cannot listen on " + listen + ": " + e.getMessage()
                            + "; see controls.listen in the bench file",
                    e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    boolean onLoopback() {
        return server.getAddress().getAddress().isLoopbackAddress();
    }

    /** With the token: one for each of this computer's addresses on which it listens. */
    List<String> addresses() {
        InetAddress bound = server.getAddress().getAddress();
        return (bound.isAnyLocalAddress() ? ownAddresses() : List.of(bound))
                .stream()
                        .map(host -> host instanceof Inet4Address
                                ? host.getHostAddress()
                                : "[" + host.getHostAddress() + "]")
                        .map(host ->
                                "http://" + host + ":" + server.getAddress().getPort() + root)
                        .toList();
    }

    void close() {
        threads.shutdown();
        try {
            threads.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.stop(0);
    }

    private static List<InetAddress> ownAddresses() {
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(Inet4Address.class::isInstance)
                    .toList();
        } catch (SocketException e) {
            return List.of(InetAddress.getLoopbackAddress());
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                route(exchange, admitted(exchange));
            } catch (Rejection rejection) {
                send(exchange, rejection.status, new Refused(rejection.getMessage(), rejection.questions));
            }
        }
    }

    /** The path after the token. */
    private String admitted(HttpExchange exchange) {
        String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "") + "/";
        String given = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(given.getBytes(UTF_8), root.getBytes(UTF_8))) {
            throw new Rejection(HTTP_FORBIDDEN, "Open the whole address that dsc printed for this run.");
        }
        Headers headers = exchange.getRequestHeaders();
        String origin = headers.getFirst("Origin");
        String site = Objects.requireNonNullElse(headers.getFirst("Sec-Fetch-Site"), "none");
        boolean followedLink =
                exchange.getRequestMethod().equals("GET") && "document".equals(headers.getFirst("Sec-Fetch-Dest"));
        if ((origin != null && !origin.equals("http://" + headers.getFirst("Host")))
                || (!List.of("none", "same-origin").contains(site) && !followedLink)) {
            throw new Rejection(HTTP_FORBIDDEN, "Only the console's own page may use it.");
        }
        return path.substring(root.length());
    }

    private void route(HttpExchange exchange, String path) throws IOException {
        switch (exchange.getRequestMethod() + " " + path) {
            case "GET " -> {
                exchange.getResponseHeaders().set("Location", root);
                send(exchange, HTTP_SEE_OTHER, root);
            }
            case "GET /" -> file(exchange, "console.html", "text/html");
            case "GET console.js/" -> file(exchange, "console.js", "text/javascript");
            case "GET console.css/" -> file(exchange, "console.css", "text/css");
            case "GET state/" -> send(exchange, HTTP_OK, board.state());
            case "POST answer/" -> {
                board.submit(read(exchange, Submission.class, LARGEST_ANSWER));
                send(exchange, HTTP_OK, "taken");
            }
            case "POST exhibit/" -> {
                Upload upload = read(exchange, Upload.class, LARGEST_EXHIBIT);
                board.exhibit(Objects.requireNonNullElse(upload.key(), ""), upload.text(), upload.image());
                send(exchange, HTTP_OK, "taken");
            }
            default -> throw new Rejection(HTTP_NOT_FOUND, "The console has no such page.");
        }
    }

    private static <T> T read(HttpExchange exchange, Class<T> type, int largest) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(largest + 1);
        if (body.length > largest) {
            throw new Rejection(
                    HTTP_ENTITY_TOO_LARGE,
                    "That is too large. A photograph may have " + (ExhibitTray.LARGEST_PHOTOGRAPH >> 20) + " MB.");
        }
        try {
            T value = JSON.readValue(body, type);
            if (value != null) {
                return value;
            }
        } catch (JacksonException e) {
            // Refused below, with no word of the parser's.
        }
        throw new Rejection(HTTP_BAD_REQUEST, "That is not what the console's page sends.");
    }

    private static void file(HttpExchange exchange, String name, String type) throws IOException {
        try (InputStream in = Objects.requireNonNull(ConsoleServer.class.getResourceAsStream(name), name)) {
            send(exchange, HTTP_OK, type, in.readAllBytes());
        }
    }

    private static void send(HttpExchange exchange, int status, Object value) throws IOException {
        send(exchange, status, "application/json", JSON.writeValueAsBytes(value));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Content-Security-Policy", POLICY);
        headers.set("Cache-Control", "no-store");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("X-Content-Type-Options", "nosniff");
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
        exchange.getResponseBody().write(body, 0, bodiless ? 0 : body.length);
    }
}
