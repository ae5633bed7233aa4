package dsc.bench.generator;

import dsc.bench.instrument.BenchTuner;
import dsc.bench.instrument.Ptt;
import dsc.bench.io.BenchException;
import dsc.bench.link.RfLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bench's generators as its transmitter. Their outputs are on only while it is keyed. */
public final class SignalGenerators implements Ptt.Keyer, AutoCloseable {
    private final GeneratorSettings settings;
    private final ScpiGenerator wanted;
    private final @Nullable ScpiGenerator unwanted;
    private final List<ScpiGenerator> keyed = new ArrayList<>();
    private volatile long assignedHz;
    private volatile @Nullable RfLevel level;
    private volatile @Nullable BenchException fault;

    /** It connects when it is first keyed or released. */
    public SignalGenerators(GeneratorSettings settings) {
        this.settings = settings;
        wanted = new ScpiGenerator(settings.wanted);
        unwanted = settings.unwanted == null ? null : new ScpiGenerator(settings.unwanted);
    }

    /** Tunes the generators whenever the receiver is tuned. */
    public void tune(long hertz) {
        assignedHz = hertz;
    }

    @Override
    public void level(@Nullable RfLevel next) {
        level = next;
    }

    @Override
    public synchronized void key(boolean on) {
        if (on) {
            switchOn(Objects.requireNonNullElseGet(level, () -> new RfLevel(settings.usualDbuv, 0, null)));
            return;
        }
        try {
            if (!keyed.stream().allMatch(ScpiGenerator::isOn)) {
                fault = new BenchException(
                        "a generator switched its output off during a call; its reverse-power protection may have tripped");
            }
        } catch (BenchException e) {
            fault = e;
        }
        keyed.clear();
        try {
            wanted.off();
        } finally {
            if (unwanted != null) {
                unwanted.off();
            }
        }
    }

    @Override
    public void check() {
        BenchException found = fault;
        if (found != null) {
            throw found;
        }
    }

    @Override
    public synchronized void close() {
        wanted.close();
        if (unwanted != null) {
            unwanted.close();
        }
    }

    private void switchOn(RfLevel signal) {
        boolean vhf = BenchTuner.dialHz(assignedHz) == assignedHz;
        RfLevel.Unwanted other = signal.unwanted();
        if (other != null && unwanted != null) {
            unwanted.on(
                    vhf ? ScpiCommand.TONE : ScpiCommand.CARRIER,
                    assignedHz + Math.round(other.offsetHz()),
                    other.dbuv());
            keyed.add(unwanted);
        }
        wanted.on(
                vhf ? ScpiCommand.VHF : ScpiCommand.HF,
                BenchTuner.dialHz(assignedHz) + Math.round(signal.offsetHz()),
                signal.dbuv() - (vhf ? 0 : settings.wanted.sidebandDb()));
        keyed.add(wanted);
    }
}
