package dsc.bench;

import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import java.util.List;

/**
 * All that came from a radio and its operator in one session: enough to judge it again.
 *
 * @param ticks how long the session lasted
 */
public record SessionTape(long ticks, List<RadioBurst> bursts, List<Bytes> serial, List<Answer> answers) {
    /** Serial bytes, one character each, from the block that ended at this tick. */
    public record Bytes(long tick, String text) {}

    /** A request to the controls, with the ticks at which it was made and answered. */
    public record Answer(Request request, Reply reply, long askedTick, long answeredTick) {}
}
