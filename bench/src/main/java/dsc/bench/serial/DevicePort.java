package dsc.bench.serial;

import dsc.bench.io.BenchException;
import dsc.bench.io.Threads;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.sampled.Line;
import jssc.SerialPort;
import jssc.SerialPortException;
import org.jspecify.annotations.Nullable;

/** A port of this computer, at 8N1 without flow control. Both directions can block, so each has a thread. */
public final class DevicePort implements Port {
    private static final int POLL_MS = 4;
    private static final double STUCK_S = 10;
    private static final double CLOSING_S = 3;
    /** Bounds the memory that a flood can take while nobody reads. */
    private static final int MOST_UNREAD = 1 << 20;

    private final String name;
    private final SerialPort port;
    private final Queue<Bytes> incoming = new ConcurrentLinkedQueue<>();
    private final Queue<Bytes> outgoing = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unread = new AtomicInteger();
    private final Thread reader;
    private final Thread writer;
    private volatile double writingSinceS = Double.NaN;
    private volatile @Nullable String fault;
    private volatile boolean closing;

    private record Bytes(double timeS, String text) {}

    private DevicePort(String name, SerialPort port) {
        this.name = name;
        this.port = port;
        this.reader = Threads.start("serial in", this::read);
        this.writer = Threads.start("serial out", this::write);
    }

    /**
     * Opens a port. The system raises RTS and DTR as it does so; they are set as asked straight after.
     *
     * @param high the lines that rest high
     */
    public static DevicePort open(String name, int baud, Set<Line> high) {
        return Threads.within(STUCK_S, "the serial port " + name, () -> {
            SerialPort port = new SerialPort(name);
            try {
                port.openPort();
                boolean set = port.setParams(
                        baud,
                        SerialPort.DATABITS_8,
                        SerialPort.STOPBITS_1,
                        SerialPort.PARITY_NONE,
                        high.contains(Line.RTS),
                        high.contains(Line.DTR));
                if (!set && !isPseudoTerminal(name)) {
                    port.closePort();
                    throw new BenchException("the serial port " + name + " cannot be set to " + baud + " baud");
                }
                port.purgePort(SerialPort.PURGE_RXCLEAR);
                return new DevicePort(name, port);
            } catch (SerialPortException e) {
                throw new BenchException("the serial port " + name + " cannot be opened: " + cause(e), e);
            }
        });
    }

    @Override
    public void send(String bytes, double notBeforeS) {
        outgoing.add(new Bytes(notBeforeS, bytes));
    }

    @Override
    public String receivedBy(double timeS) {
        check();
        StringBuilder text = new StringBuilder();
        for (Bytes next = incoming.peek(); next != null && next.timeS() <= timeS; next = incoming.peek()) {
            text.append(incoming.remove().text());
        }
        unread.addAndGet(-text.length());
        return text.toString();
    }

    @Override
    public void set(Line line, boolean high) {
        String refusal = "the serial port " + name + " cannot switch its " + line + " line";
        try {
            if (!(line == Line.RTS ? port.setRTS(high) : port.setDTR(high))) {
                throw new BenchException(refusal);
            }
        } catch (SerialPortException e) {
            throw new BenchException(refusal, e);
        }
    }

    @Override
    public void check() {
        if (Threads.now() - writingSinceS > STUCK_S) {
            fault = "takes no more bytes";
        }
        if (fault != null) {
            throw new BenchException("the serial port " + name + " " + fault);
        }
    }

    @Override
    public void close() {
        closing = true;
        Threads.join(writer, CLOSING_S);
        Threads.join(reader, CLOSING_S);
        Threads.join(Threads.start("serial close", this::release), CLOSING_S);
    }

    private void release() {
        try {
            port.closePort();
        } catch (SerialPortException e) {
            // An unplugged port is closed already.
        }
    }

    private void read() {
        try {
            while (!closing) {
                int count = port.getInputBufferBytesCount();
                if (count < 0) {
                    gone();
                    return;
                }
                if (count > 0 && unread.get() < MOST_UNREAD) {
                    byte[] bytes = port.readBytes(count);
                    unread.addAndGet(bytes.length);
                    incoming.add(new Bytes(Threads.now(), new String(bytes, StandardCharsets.ISO_8859_1)));
                }
                Threads.sleep(POLL_MS);
            }
        } catch (SerialPortException | RuntimeException e) {
            gone();
        }
    }

    private void write() {
        try {
            while (fault == null && !(closing && outgoing.isEmpty())) {
                Bytes next = outgoing.peek();
                if (next == null || next.timeS() > Threads.now()) {
                    Threads.sleep(POLL_MS);
                    continue;
                }
                writingSinceS = Threads.now();
                if (!port.writeBytes(outgoing.remove().text().getBytes(StandardCharsets.ISO_8859_1))) {
                    gone();
                }
                writingSinceS = Double.NaN;
            }
        } catch (SerialPortException | RuntimeException e) {
            gone();
        }
    }

    private void gone() {
        fault = "has gone; was it unplugged?";
    }

    /** A pseudo-terminal takes the settings, but reports failure because it has no RTS and DTR. */
    private static boolean isPseudoTerminal(String name) {
        try {
            return Path.of(name).toRealPath().toString().matches("/dev/(pts/|ttys)[0-9]+");
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private static String cause(SerialPortException e) {
        return switch (e.getExceptionType()) {
            case SerialPortException.TYPE_PORT_NOT_FOUND ->
                "there is no such port; `dsc list devices` shows those there are";
            case SerialPortException.TYPE_PORT_BUSY -> "another program has it open";
            case SerialPortException.TYPE_PERMISSION_DENIED -> "permission denied; on Linux, join the group dialout";
            case SerialPortException.TYPE_INCORRECT_SERIAL_PORT -> "it is not a serial port";
            default -> e.getExceptionType();
        };
    }
}
