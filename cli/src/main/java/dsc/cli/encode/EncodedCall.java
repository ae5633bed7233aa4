package dsc.cli.encode;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import java.util.List;

/** A call ready to be encoded. */
record EncodedCall(Band band, CallComposer composer) {
    private static final int MAX_DOT_BITS = 12_000;

    static EncodedCall of(CallTexts texts) {
        CallSpec spec = CallDefaults.complete(texts);
        if (spec.count(CallField.DOTS, 0) > MAX_DOT_BITS) {
            throw texts.error(CallField.DOTS, "it must be from 0 to " + MAX_DOT_BITS);
        }
        return new EncodedCall(texts.band(), new CallComposer(texts.band(), spec));
    }

    List<Integer> symbols() {
        return composer.symbols();
    }

    /** The call this many times with no gap, and the expansion after the last, as in a distress attempt. */
    boolean[] bits(int repeats) {
        return CallComposer.bits(composer.frames(repeats, Edition.DEFAULT));
    }

    /** The symbols, and what they mean. */
    String describe() {
        int right = Frame.ecc(symbols());
        List<Integer> expansion = composer.expansion();
        return band.title() + ": " + Call.read(band, symbols()).summary() + "\n  symbols    " + Symbols.text(symbols())
                + ", ECC " + Symbols.text(composer.ecc())
                + (composer.ecc() == right ? "" : " WRONG, should be " + right)
                + (expansion.isEmpty() ? "" : "\n  expansion  " + Symbols.text(expansion));
    }
}
