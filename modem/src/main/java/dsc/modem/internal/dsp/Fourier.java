package dsc.modem.internal.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The fast Fourier transform. Sizes are powers of two, and complex values are real and imaginary parts by turns. */
public final class Fourier {
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();
    private static final Map<Integer, double[]> WINDOWS = new ConcurrentHashMap<>();

    static {
        // The library's own threads would keep a program alive for a minute after its end.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private Fourier() {}

    public static DoubleFFT_1D of(int size) {
        return PLANS.computeIfAbsent(size, DoubleFFT_1D::new);
    }

    /** Adds the power in each bin of some samples under a Hann window. As many are taken as the workspace holds. */
    public static void addPower(float[] samples, int from, double[] workspace, double[] power) {
        double[] window = WINDOWS.computeIfAbsent(
                workspace.length,
                size -> IntStream.range(0, size)
                        .mapToDouble(n -> Maths.square(Math.sin(Math.PI * (n + 0.5) / size)))
                        .toArray());
        for (int n = 0; n < workspace.length; n++) {
            workspace[n] = samples[from + n] * window[n];
        }
        of(workspace.length).realForward(workspace);
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] += Maths.norm(workspace[2 * bin], workspace[2 * bin + 1]);
        }
    }
}
