package dsc.simulator.transmit;

import dsc.simulator.call.Message;
import dsc.simulator.call.OutgoingCall;
import java.util.List;

/**
 * Calls that go out back to back under one carrier.
 *
 * @param hertz the assigned frequency
 */
public record CallBurst(List<Message> calls, long hertz) {
    public CallBurst(OutgoingCall outgoing) {
        this(List.of(outgoing.call()), outgoing.hertz());
    }

    public Message first() {
        return calls.get(0);
    }
}
