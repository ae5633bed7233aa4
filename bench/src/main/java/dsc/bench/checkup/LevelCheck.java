package dsc.bench.checkup;

import dsc.bench.sound.AudioLevel;
import dsc.bench.sound.SoundSettings;
import dsc.protocol.text.Plain;

/** Judges the level at the sound card's input. */
final class LevelCheck {
    /** Noise has rare peaks, which must not open the gate. */
    private static final int QUIET_MARGIN_DB = 6;
    /** A call's weaker tone and its first dots must open it. */
    private static final int SIGNAL_MARGIN_DB = 12;

    private static final int HEADROOM_DB = 3;

    private LevelCheck() {}

    static BenchFinding atRest(AudioLevel level, SoundSettings sound) {
        String item = "noise floor";
        String observed = "peak " + dbfs(level);
        if (level.peak() == 0) {
            return BenchFinding.untried(
                    item,
                    "every sample is zero, as from a virtual card",
                    "a real card has some noise: unmute its input, and give the terminal the microphone permission (macOS: Privacy & Security; Windows: Privacy)");
        }
        if (level.clipped() > 0) {
            return BenchFinding.mend(item, "the input clips with no call on the air", "turn the input's gain down");
        }
        if (level.peakDbfs() < sound.gateDbfs() - QUIET_MARGIN_DB) {
            return BenchFinding.ok(item, observed + ", below the gate at " + Math.round(sound.gateDbfs()) + " dBFS");
        }
        if (level.isTonal()) {
            return BenchFinding.mend(
                    item,
                    "a steady tone or hum, " + observed,
                    "find its source; an audio transformer breaks a ground loop");
        }
        if (sound.openSquelch()) {
            return BenchFinding.ok(item, "an open squelch, " + observed);
        }
        return BenchFinding.mend(
                item,
                observed + ", too close to the gate at " + Math.round(sound.gateDbfs()) + " dBFS",
                "close the receiver's squelch, turn the gain down, raise sound.gate_dbfs to "
                        + (long) Math.ceil(level.peakDbfs() + QUIET_MARGIN_DB) + ", or set sound.open_squelch");
    }

    static BenchFinding ofCall(AudioLevel level, SoundSettings sound) {
        String observed = "a call peaks at " + dbfs(level);
        if (level.peakDbfs() > -HEADROOM_DB) {
            return BenchFinding.mend(
                    "level", observed, "turn the receiver's output or the input's gain down, to about -12 dBFS");
        }
        if (level.peakDbfs() < sound.gateDbfs() + SIGNAL_MARGIN_DB) {
            return BenchFinding.mend(
                    "level",
                    observed + ", too close to the gate",
                    "turn the receiver's output or the input's gain up, to about -12 dBFS, or lower sound.gate_dbfs");
        }
        return BenchFinding.ok("level", observed);
    }

    static BenchFinding clipping(AudioLevel level) {
        return level.clipped() == 0
                ? BenchFinding.ok("clipping", "no sample at full scale")
                : BenchFinding.mend(
                        "clipping",
                        Plain.count(level.clipped(), "sample") + " at full scale",
                        "turn the input's gain down, and use a line input, not a microphone one");
    }

    private static String dbfs(AudioLevel level) {
        return Math.round(level.peakDbfs()) + " dBFS";
    }
}
