package dsc.evidence.folder;

import static dsc.evidence.folder.FlacEncoder.ORDER;
import static dsc.evidence.folder.FlacEncoder.PRECISION;
import static dsc.evidence.folder.FlacEncoder.SHIFT;

/** The linear predictor of a FLAC block. */
final class Predictor {
    /** A prime, so that the samples fitted do not keep step with the bits or the tones. */
    private static final int STRIDE = 13;

    private Predictor() {}

    static int predict(int[] c, short[] x, int at) {
        return (c[0] * x[at - 1] + c[1] * x[at - 2] + c[2] * x[at - 3] + c[3] * x[at - 4]) >> SHIFT;
    }

    /** Least squares on a sample of the block, by Gauss-Jordan elimination of the normal equations. */
    static int[] fit(short[] x, int start, int size) {
        double[][] m = new double[ORDER][ORDER + 1];
        for (int at = start + ORDER; at < start + size; at += STRIDE) {
            for (int row = 0; row < ORDER; row++) {
                double past = x[at - 1 - row];
                double[] sums = m[row];
                sums[0] += past * x[at - 1];
                sums[1] += past * x[at - 2];
                sums[2] += past * x[at - 3];
                sums[3] += past * x[at - 4];
                sums[ORDER] += past * x[at];
            }
        }
        for (int pivot = 0; pivot < ORDER; pivot++) {
            // One steady tone, or silence, would leave the equations singular.
            m[pivot][pivot] += 1;
            for (int row = 0; row < ORDER; row++) {
                double factor = row == pivot ? 0 : m[row][pivot] / m[pivot][pivot];
                for (int column = pivot; column <= ORDER; column++) {
                    m[row][column] -= factor * m[pivot][column];
                }
            }
        }
        int largest = (1 << (PRECISION - 1)) - 1;
        int[] c = new int[ORDER];
        for (int i = 0; i < ORDER; i++) {
            c[i] = (int) Math.max(-largest, Math.min(largest, Math.round(m[i][ORDER] / m[i][i] * (1 << SHIFT))));
        }
        return c;
    }
}
