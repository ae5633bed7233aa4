package dsc.bench.control;

import dsc.protocol.Band;
import java.util.regex.Pattern;

/**
 * The outcome of a request.
 *
 * @param value what was read; or why not, in words
 * @param retries how often an operator began the step again
 */
public record Reply(Status status, PanelValue value, int retries) {
    public static final Reply DONE = new Reply(Status.OK, "");

    private static final Pattern BY_HAND = Pattern.compile("standby [0-9]{1,9}");

    /** The first three are the radio's doing, the last is the bench's. */
    public enum Status {
        OK,
        /** The radio shows a warning and waits. */
        WARNED,
        /** The radio does not offer this. */
        REFUSED,
        /** Nobody on this bench can do it, or the operator skipped it. */
        UNAVAILABLE
    }

    public Reply(Status status, String words) {
        this(status, new PanelValue.Text(words), 0);
    }

    /** Reads a reply as it is sent or stored. A radio may show anything, so what does not fit stays text. */
    public static Reply of(Request request, Band band, Status status, String text, int retries) {
        PanelValue words = new PanelValue.Text(text.strip());
        if (status == Status.OK
                && request.equals(new Request.Press(Key.RESET))
                && BY_HAND.matcher(text).matches()) {
            return byHand(Integer.parseInt(text.substring(text.indexOf(' ') + 1)));
        }
        return request instanceof Request.Read read && status == Status.OK
                ? new Reply(status, Readings.read(read.readout(), band, text).orElse(words), retries)
                : new Reply(status, words, retries);
    }

    /** The reply to a reset that left the radio's memory as it was. */
    public static Reply byHand(int number) {
        return new Reply(Status.OK, new PanelValue.Standby(number), 0);
    }

    public boolean ok() {
        return status == Status.OK;
    }

    public String text() {
        return value.text();
    }
}
