package dsc.simulator.radio;

/** The radio does not offer what the operator asked for. The message says why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String why) {
        super(why, null, false, false);
    }

    public static void unless(boolean offered, String why) {
        if (!offered) {
            throw new Refusal(why);
        }
    }
}
