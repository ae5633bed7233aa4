package dsc.cli.benchmark;

import dsc.modem.Modulation;
import dsc.protocol.Frame;
import dsc.protocol.TenBitCode;
import java.util.OptionalInt;

/**
 * The usual receiver at its best, for comparison: it is told the timing and the tuning, decides each bit by
 * itself, and takes the DX copy of a character or, if that is invalid, the RX copy.
 */
final class HardReceiver {
    private HardReceiver() {}

    static boolean reads(TestAlert alert, double ebN0Db) {
        float[] audio = alert.noisy(ebN0Db);
        for (int i = 0; i <= alert.symbols().size(); i++) {
            OptionalInt dx = symbol(alert, audio, Frame.dxSlot(i));
            OptionalInt read = dx.isPresent() ? dx : symbol(alert, audio, Frame.rxSlot(i));
            int sent = i < alert.symbols().size() ? alert.symbols().get(i) : Frame.ecc(alert.symbols());
            if (read.orElse(-1) != sent) {
                return false;
            }
        }
        return true;
    }

    private static OptionalInt symbol(TestAlert alert, float[] audio, int slot) {
        Modulation sent = alert.modulation();
        int first = alert.frame().dotBits() + slot * TenBitCode.BITS;
        int word = 0;
        for (int k = first; k < first + TenBitCode.BITS; k++) {
            int from = (int) Math.ceil((alert.startS() + k / sent.baud()) * TestAlert.RATE);
            int to = (int) Math.ceil((alert.startS() + (k + 1) / sent.baud()) * TestAlert.RATE);
            word = word << 1 | (power(audio, from, to, sent.yHz()) > power(audio, from, to, sent.bHz()) ? 1 : 0);
        }
        return TenBitCode.symbol(word);
    }

    /** Goertzel's algorithm. */
    private static double power(float[] audio, int from, int to, double hz) {
        double twiceCosine = 2 * Math.cos(2 * Math.PI * hz / TestAlert.RATE);
        double last = 0;
        double before = 0;
        for (int n = from; n < to; n++) {
            double next = audio[n] + twiceCosine * last - before;
            before = last;
            last = next;
        }
        return last * last + before * before - twiceCosine * last * before;
    }
}
