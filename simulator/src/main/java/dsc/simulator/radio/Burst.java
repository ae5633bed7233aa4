package dsc.simulator.radio;

import dsc.simulator.call.Message;
import dsc.simulator.call.Outgoing;
import java.util.List;

/**
 * Calls that go out back to back under one carrier.
 *
 * @param hertz the assigned frequency
 */
public record Burst(List<Message> calls, long hertz) {
    public Burst(Outgoing outgoing) {
        this(List.of(outgoing.call()), outgoing.hertz());
    }

    public Message first() {
        return calls.get(0);
    }
}
