package dsc.simulator.call;

/**
 * A call and the frequency to send it on.
 *
 * @param hertz the assigned frequency
 */
public record OutgoingCall(Message call, long hertz) {
    private static final long TOP_OF_MF = 4_000_000;

    public static boolean isHf(long hertz) {
        return hertz >= TOP_OF_MF && hertz < 30_000_000;
    }
}
