package dsc.evidence.report;

import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.folder.Clip;
import java.util.Optional;

/**
 * A call's frequency against time, measured from its stored audio for drawing.
 *
 * <p>Each point is one character: one of 64 levels from one tone shift below the centre to one
 * above, or a space where there is no signal. The arithmetic gives the same text on every machine.
 */
final class FrequencyTrace {
    static final int POINTS_PER_BIT = 3;
    static final String LEVELS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private static final int MOST_POINTS = 3000 * POINTS_PER_BIT;
    /** Short enough to follow single bits, long enough to reject the image of the VHF tones. */
    private static final double WINDOW_BITS = 0.8;

    private static final double SILENT_POWER = 0.002;

    private FrequencyTrace() {}

    /** Where a call is in the audio, from its first dot, and how it is keyed. */
    record Span(AudioPlace place, long micros, double baud, double yHz, double bHz) {
        static Optional<Span> of(CallRecord call) {
            long micros = Math.round((call.endS() - call.startS()) * 1e6);
            return Optional.ofNullable(call.audio())
                    .map(place -> new Span(place, micros, call.baud(), call.yHz(), call.bHz()));
        }
    }

    /** Empty if no trace can be drawn. */
    static String of(Span call, Clip clip) {
        double samplesPerBit = clip.rate() / call.baud();
        double shift = Math.abs(call.bHz() - call.yHz());
        if (!(samplesPerBit >= 4 && samplesPerBit <= 4096 && shift > 0)) {
            return "";
        }
        double omega = Math.PI * (call.yHz() + call.bHz()) / clip.rate();
        int length = (int) Math.ceil(WINDOW_BITS * samplesPerBit);
        int[] cos = new int[length];
        int[] sin = new int[length];
        for (int i = 0; i < length; i++) {
            // Scaled so that a sum over the window fits an int.
            double weight = 32_767.0 / length * (1 - StrictMath.cos(2 * Math.PI * (i + 0.5) / length));
            cos[i] = (int) Math.round(weight * StrictMath.cos(omega * i));
            sin[i] = (int) Math.round(-weight * StrictMath.sin(omega * i));
        }
        int points = (int) Math.max(0, Math.min(MOST_POINTS, call.micros() / 1e6 * call.baud() * POINTS_PER_BIT));
        double[] offsetHz = new double[points];
        double[] power = new double[points];
        double peak = 0;
        double lastRe = 0;
        double lastIm = 0;
        long last = 0;
        short[] x = clip.samples();
        for (int point = -1; point < points; point++) {
            long first = Math.round(
                    call.place().atS() * clip.rate() + (point + 1) * samplesPerBit / POINTS_PER_BIT - length / 2.0);
            int re = 0;
            int im = 0;
            if (first >= 0 && first <= x.length - length) {
                for (int i = 0, at = (int) first; i < length; i++) {
                    re += x[at + i] * cos[i];
                    im += x[at + i] * sin[i];
                }
            }
            if (point >= 0) {
                double dot = re * lastRe + im * lastIm;
                double cross = im * lastRe - re * lastIm;
                double turns = (angle(cross, dot) - omega * (first - last)) / (2 * Math.PI);
                offsetHz[point] = (turns - Math.rint(turns)) * clip.rate() / (first - last);
                power[point] = Math.abs(dot) + Math.abs(cross);
                peak = Math.max(peak, power[point]);
            }
            lastRe = re;
            lastIm = im;
            last = first;
        }
        char[] text = new char[points];
        for (int point = 0; point < points; point++) {
            int level = (int) Math.max(0, Math.min(63, Math.round(32 + 32 * offsetHz[point] / shift)));
            text[point] = power[point] > SILENT_POWER * peak ? LEVELS.charAt(level) : ' ';
        }
        return new String(text);
    }

    /** {@code atan2} to 0.005 radians, several times as fast as the strict one. */
    private static double angle(double y, double x) {
        double larger = Math.max(Math.abs(x), Math.abs(y));
        double ratio = larger == 0 ? 0 : Math.min(Math.abs(x), Math.abs(y)) / larger;
        double octant = ratio * (Math.PI / 4 + 0.273 * (1 - ratio));
        double quadrant = Math.abs(y) > Math.abs(x) ? Math.PI / 2 - octant : octant;
        return Math.copySign(x < 0 ? Math.PI - quadrant : quadrant, y);
    }
}
