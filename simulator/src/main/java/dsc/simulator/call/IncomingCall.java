package dsc.simulator.call;

import dsc.simulator.call.Message.Field;

/**
 * A call as the radio read it.
 *
 * @param hertz the frequency it came on, where the link tells
 */
public record IncomingCall(Message call, Ecc ecc, long hertz) {
    /** What the error-check character said. */
    public enum Ecc {
        GOOD,
        WRONG,
        /** It, or a symbol that it covers, could not be read. */
        UNCHECKED
    }

    /** Whether an error hits something that the procedure needs (M.493-16 A4 §2.5). Only the mode can be spared. */
    public boolean critical() {
        return ecc == Ecc.WRONG || call.fields().keySet().stream().anyMatch(f -> f != Field.MODE && call.damaged(f));
    }

    public IncomingCall with(Message changed) {
        return new IncomingCall(changed, ecc, hertz);
    }
}
