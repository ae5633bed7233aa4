package dsc.modem.internal.read;

import dsc.protocol.Frame;

/**
 * Where the two copies of a sequence's first symbol are. A faulty transmitter may put them anywhere.
 *
 * @param call whether the sequence is a call, whose format specifier comes twice, or an expansion
 */
record CopyLayout(int dx, int rx, boolean call) {
    static final CopyLayout STANDARD = new CopyLayout(Frame.dxSlot(0), Frame.rxSlot(0), true);

    static CopyLayout expansion(int firstSlot) {
        return new CopyLayout(firstSlot, firstSlot + STANDARD.rx - STANDARD.dx, false);
    }

    int dxSlot(int index) {
        return dx + 2 * index;
    }

    int rxSlot(int index) {
        return rx + 2 * index;
    }

    /** The lengths that most rows of the call tables have, and that of a position expansion. */
    boolean isCommon(int length) {
        return call ? length == 17 || length == 22 || length == 24 || length == 29 : length == 6;
    }

    /** The slot after the last one of a sequence of so many symbols. */
    int end(int length) {
        return Math.max(dxSlot(length + 2), rxSlot(length)) + 1;
    }
}
