package dsc.modem.internal.dsp;

import java.util.Arrays;
import java.util.List;

/** A filter that takes ranges of frequency out by over 100 dB, and neither delays nor bends the rest. */
public final class BandStop {
    /** Nuttall's window goes from flat to its stop band in this many cycles across its length. */
    private static final double TRANSITION_CYCLES = 8;

    private static final double[] WINDOW = {0.355768, 0.487396, 0.144232, 0.012604};

    /** Frequencies to take out, in hertz. Either end may lie outside the audio. */
    public record Range(double fromHz, double toHz) {}

    private final int reach;
    private double stoppedHz;
    private final double[] gains;
    private final double[] workspace;

    /** The ranges are in rising order; the response is flat again {@code transitionHz} from each. */
    public BandStop(double rate, List<Range> ranges, double transitionHz) {
        reach = (int) (TRANSITION_CYCLES / 2 * rate / transitionHz);
        workspace = new double[4 * Integer.highestOneBit(2 * reach)];
        workspace[0] = 1;
        double covered = 0;
        for (Range range : ranges) {
            double from = range.fromHz() < transitionHz ? 0 : range.fromHz() - transitionHz / 2;
            double to = range.toHz() > rate / 2 - transitionHz ? rate / 2 : range.toHz() + transitionHz / 2;
            from = Math.max(covered, from);
            if (to > from) {
                takeOut(2 * Math.PI * from / rate, 2 * Math.PI * to / rate);
                covered = to;
                stoppedHz += to - from;
            }
        }
        Fourier.of(workspace.length).realForward(workspace);
        // The taps are even, so the gains are real. The library puts that of the highest bin at index 1.
        gains = new double[workspace.length];
        Arrays.setAll(gains, i -> workspace[i == 1 ? 1 : i & ~1]);
    }

    /** Leaves only what lies between two frequencies. */
    public static BandStop allBut(double rate, double fromHz, double toHz, double transitionHz) {
        return new BandStop(
                rate, List.of(new Range(0, fromHz - transitionHz), new Range(toHz + transitionHz, rate)), transitionHz);
    }

    /** How many samples on each side an output depends on. */
    public int reach() {
        return reach;
    }

    /** How much of the spectrum it takes out. */
    public double stoppedHz() {
        return stoppedHz;
    }

    /** How many samples cost no more to filter than one does. */
    public int block() {
        return workspace.length - 2 * reach;
    }

    /** The filtered audio between two positions. What is not on the tape, or lies beyond {@code known}, is silence. */
    public float[] apply(SampleHistory tape, long from, long to, long known) {
        float[] filtered = new float[(int) Math.max(0, to - from)];
        float[] samples = tape.samples();
        int end = (int) (Math.min(known, tape.end()) - tape.first());
        for (int done = 0; done < filtered.length; done += block()) {
            int first = (int) (from + done - reach - tape.first());
            for (int n = 0; n < workspace.length; n++) {
                int at = first + n;
                workspace[n] = at >= 0 && at < end && Float.isFinite(samples[at]) ? samples[at] : 0;
            }
            Fourier.of(workspace.length).realForward(workspace);
            for (int i = 0; i < workspace.length; i++) {
                workspace[i] *= gains[i];
            }
            Fourier.of(workspace.length).realInverse(workspace, true);
            for (int n = Math.min(block(), filtered.length - done) - 1; n >= 0; n--) {
                filtered[done + n] = (float) workspace[reach + n];
            }
        }
        return filtered;
    }

    private void takeOut(double fromStep, double toStep) {
        workspace[0] -= (toStep - fromStep) / Math.PI;
        for (int n = 1; n <= reach; n++) {
            double window = 0;
            for (int i = 0; i < WINDOW.length; i++) {
                window += WINDOW[i] * Math.cos(i * Math.PI * n / reach);
            }
            workspace[n] -= window * (Math.sin(toStep * n) - Math.sin(fromStep * n)) / (Math.PI * n);
            workspace[workspace.length - n] = workspace[n];
        }
    }
}
