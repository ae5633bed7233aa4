package dsc.bench.io;

import dsc.protocol.InputException;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TCP address. A bare port means loopback, so nothing listens on the network by accident. */
public record Endpoint(String host, int port) {
    public static final String LOOPBACK = "127.0.0.1";

    private static final Pattern FORM = Pattern.compile("(?:(\\[[^\\]]+]|[^:\\s]*):)?([0-9]{1,5})");
    private static final int HIGHEST_PORT = 65535;

    public static Endpoint parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches() || Integer.parseInt(match.group(2)) > HIGHEST_PORT) {
            throw new InputException(
                    "\"" + text + "\" is no address; write a port, or a host and a port: 127.0.0.1:4930");
        }
        String host = match.group(1);
        return new Endpoint(host == null || host.isEmpty() ? LOOPBACK : host, Integer.parseInt(match.group(2)));
    }

    public InetSocketAddress address() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
