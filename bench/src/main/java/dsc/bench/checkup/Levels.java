package dsc.bench.checkup;

import dsc.bench.sound.Level;
import dsc.bench.sound.SoundSettings;

/** Judges the level at the sound card's input. */
final class Levels {
    /** Noise has rare peaks, which must not open the gate. */
    private static final int QUIET_MARGIN_DB = 6;
    /** A call's weaker tone and its first dots must open it. */
    private static final int SIGNAL_MARGIN_DB = 12;

    private static final int HEADROOM_DB = 3;

    private Levels() {}

    static Finding atRest(Level level, SoundSettings sound) {
        String item = "noise floor";
        String observed = level.peak() == 0 ? "silent" : "peak " + dbfs(level);
        if (level.clipped() > 0) {
            return Finding.mend(item, "the input clips with no call on the air", "turn the input's gain down");
        }
        if (level.peakDbfs() < sound.gateDbfs() - QUIET_MARGIN_DB) {
            return Finding.ok(item, observed + ", below the gate at " + Math.round(sound.gateDbfs()) + " dBFS");
        }
        if (level.isTonal()) {
            return Finding.mend(
                    item,
                    "a steady tone or hum, " + observed,
                    "find its source; an audio transformer breaks a ground loop");
        }
        if (sound.openSquelch()) {
            return Finding.ok(item, "an open squelch, " + observed);
        }
        return Finding.mend(
                item,
                observed + ", too close to the gate at " + Math.round(sound.gateDbfs()) + " dBFS",
                "close the receiver's squelch, turn the gain down, raise sound.gate_dbfs to "
                        + (long) Math.ceil(level.peakDbfs() + QUIET_MARGIN_DB) + ", or set sound.open_squelch");
    }

    static Finding ofCall(Level level, SoundSettings sound) {
        String observed = "a call peaks at " + dbfs(level);
        if (level.peakDbfs() > -HEADROOM_DB) {
            return Finding.mend(
                    "level", observed, "turn the receiver's output or the input's gain down, to about -12 dBFS");
        }
        if (level.peakDbfs() < sound.gateDbfs() + SIGNAL_MARGIN_DB) {
            return Finding.mend(
                    "level",
                    observed + ", too close to the gate",
                    "turn the receiver's output or the input's gain up, to about -12 dBFS, or lower sound.gate_dbfs");
        }
        return Finding.ok("level", observed);
    }

    static Finding clipping(Level level) {
        return level.clipped() == 0
                ? Finding.ok("clipping", "no sample at full scale")
                : Finding.mend(
                        "clipping",
                        level.clipped() + " samples at full scale",
                        "turn the input's gain down, and use a line input, not a microphone one");
    }

    private static String dbfs(Level level) {
        return Math.round(level.peakDbfs()) + " dBFS";
    }
}
