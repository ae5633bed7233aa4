package dsc.cli.bench;

import dsc.bench.io.Streams;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A signal generator's SCPI socket, on loopback. It knows no maker, and keeps any setting that it is given. */
final class ScpiStandIn implements AutoCloseable {
    /** The short forms of SCPI's keywords. Those in brackets in a manual are left out. */
    private static final Map<String, String> SHORT = Map.of(
            "FREQUENCY",
            "FREQ",
            "POWER",
            "POW",
            "OUTPUT",
            "OUTP",
            "SYSTEM",
            "SYST",
            "ERROR",
            "ERR",
            "STATE",
            "STAT",
            "LEV",
            "POW");

    private static final Map<String, Double> UNITS = Map.of("", 1.0, "HZ", 1.0, "DBM", 1.0, "KHZ", 1e3, "MHZ", 1e6);
    private static final Pattern NUMBER = Pattern.compile("([-+]?[0-9.]+(?:E[-+]?[0-9]+)?) *([A-Z]*)");

    /** Headers that are refused, and headers that are taken without effect. */
    final Set<String> refused = ConcurrentHashMap.newKeySet();

    final Set<String> ignored = ConcurrentHashMap.newKeySet();
    final List<String> log = new CopyOnWriteArrayList<>();

    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final Map<String, String> settings =
            new ConcurrentHashMap<>(Map.of("OUTP", "0", "FREQ", "1.0E9", "POW", "-110.0"));
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private volatile Socket client;

    ScpiStandIn() throws IOException {
        Threads.start("SCPI stand-in", this::serve);
    }

    int port() {
        return server.getLocalPort();
    }

    boolean isOn() {
        return setting("OUTP").equals("1");
    }

    double number(String header) {
        return Double.parseDouble(setting(header));
    }

    String setting(String header) {
        return settings.getOrDefault(header, "");
    }

    /** As the reverse-power protection does. */
    void trip() {
        settings.put("OUTP", "0");
    }

    void dropConnection() {
        Streams.close(client);
    }

    @Override
    public void close() {
        Streams.close(server);
        dropConnection();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                client = socket;
                socket.setTcpNoDelay(true);
                while (!server.isClosed()) {
                    String answers = Stream.of(
                                    Streams.line(socket.getInputStream(), 1000).split(";"))
                            .filter(part -> !part.isBlank())
                            .flatMap(part -> obey(part.strip()).stream())
                            .collect(Collectors.joining(";"));
                    if (!answers.isEmpty()) {
                        socket.getOutputStream().write((answers + "\r\n").getBytes(StandardCharsets.US_ASCII));
                    }
                }
            } catch (IOException e) {
                // The client has gone, and the output stays as it is.
            }
        }
    }

    /** A refused query gets no answer, and a refused command shows only in the error queue. */
    private Optional<String> obey(String command) {
        log.add(command);
        String[] words = command.toUpperCase(Locale.ROOT).split(" +", 2);
        String header = Stream.of(words[0].replace("?", "")
                        .replaceFirst("^:?(SOUR(CE)?:)?(AFRF:GEN:(RFS:)?)?", "")
                        .split(":"))
                .map(word -> SHORT.getOrDefault(word, word))
                .collect(Collectors.joining(":"))
                .replaceFirst("^(OUTP:)?STAT$", "OUTP");
        boolean query = words[0].endsWith("?");
        if (refused.contains(header)
                || (query && !header.matches("\\*IDN|\\*OPC|SYST:ERR") && !settings.containsKey(header))) {
            errors.add("-113,\"Undefined header\"");
        } else if (query) {
            return Optional.of(
                    switch (header) {
                        case "*IDN" -> "dsc,stand-in,0,1";
                        case "*OPC" -> "1";
                        case "SYST:ERR" -> Objects.requireNonNullElse(errors.poll(), "+0,\"No error\"");
                        default -> setting(header);
                    });
        } else if (header.equals("*CLS")) {
            errors.clear();
        } else if (words.length > 1 && !ignored.contains(header)) {
            Matcher number = NUMBER.matcher(words[1]);
            settings.put(
                    header,
                    header.matches("FREQ|POW") && number.matches()
                            ? Double.toString(Double.parseDouble(number.group(1)) * UNITS.get(number.group(2)))
                            : words[1].replaceFirst("^ON$", "1").replaceFirst("^OFF$", "0"));
        }
        return Optional.empty();
    }
}
