package dsc.simulator.radio;

/** The radio does not offer what the operator asked for. The message says why. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String why) {
        super(why, null, false, false);
    }

    static void unless(boolean offered, String why) {
        if (!offered) {
            throw new Refusal(why);
        }
    }
}
