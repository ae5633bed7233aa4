package dsc.bench;

import dsc.bench.io.BenchException;
import dsc.bench.nmea.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** The serial line during a session. It makes lines of the radio's bytes, and knows a broken port from a silent radio. */
public final class SerialLog {
    private static final int LONGEST_LINE = 1024;
    /** A start-up banner or some debug output is normal; more is the wrong speed or a floating wire. */
    private static final int MOST_GARBAGE = 2048;
    /** A day of a radio echoing its position feed fits. */
    private static final int MOST_BYTES = 16 << 20;

    private static final Pattern CHECKSUM_END = Pattern.compile("\\*[0-9A-Fa-f]{2}[^ -~]*$");
    private static final String REMEDY = "; check the speed and the wiring of the port";

    private final List<Line> lines = new ArrayList<>();
    private final List<String> fromRadio = new ArrayList<>();
    private final List<SessionTape.Bytes> received = new ArrayList<>();
    private final StringBuilder outgoing = new StringBuilder();
    private final StringBuilder partial = new StringBuilder();
    private int garbageInARow;
    private int garbage;
    private int bytes;

    /** A line without its line end. */
    public record Line(double atS, boolean fromRadio, String text) {}

    void send(String line, double nowS, boolean keep) {
        outgoing.append(line).append("\r\n");
        if (keep) {
            lines.add(new Line(nowS, false, line));
        }
    }

    String drain() {

        String text = outgoing.toString();
        outgoing.setLength(0);
        return text;
    }

    void receive(String text, long tick) {
        if (text.isEmpty()) {
            return;
        }
        bytes += text.length();
        if (bytes > MOST_BYTES) {
            throw new BenchException("the serial port gave more than 16 MB in one scenario" + REMEDY);
        }
        received.add(new SessionTape.Bytes(tick, text));
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r' || c == '\n') {
                endLine(tick);
            } else if (c == '$' && CHECKSUM_END.matcher(partial).find()) {
                // Its line end was lost.
                endLine(tick);
                partial.append(c);
            } else if (partial.append(c).length() > LONGEST_LINE) {
                partial.setLength(0);
                throw new BenchException("the serial port gave a line of over " + LONGEST_LINE + " bytes" + REMEDY);
            }
        }
    }

    List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    List<String> fromRadio() {
        return Collections.unmodifiableList(fromRadio);
    }

    List<SessionTape.Bytes> received() {
        return List.copyOf(received);
    }

    private void endLine(long tick) {
        String line = partial.toString();
        partial.setLength(0);
        if (line.isEmpty()) {
            return;
        }
        lines.add(new Line(BenchSession.seconds(tick), true, line));
        fromRadio.add(line);
        if (Sentence.parse(line).isPresent()) {
            garbageInARow = 0;
            return;
        }
        garbageInARow += line.length();
        garbage += line.length();
        if (garbageInARow > MOST_GARBAGE || garbage > 16 * MOST_GARBAGE) {
            throw new BenchException("the serial port gave a flood of bytes that are no sentences" + REMEDY);
        }
    }
}
