package dsc.bench.sound;

/** The sound card's own gate, for a bench model that has no card. */
public final class GatedInput {
    private final SignalGate gate;

    public GatedInput(SoundSettings settings) {
        gate = new SignalGate(settings);
    }

    /** Takes the newest tick and gives an older one, without samples if the gate is shut. */
    public short[] pass(short[] tick) {
        CardCapture.Tick passed = gate.pass(new CardCapture.Tick(tick, 0));
        return passed == null ? new short[0] : passed.samples();
    }
}
