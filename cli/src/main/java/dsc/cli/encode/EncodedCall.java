package dsc.cli.encode;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.DotPattern;
import dsc.protocol.Edition;
import dsc.protocol.Expansion;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Position;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.notation.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call ready to be encoded.
 *
 * @param expansion empty if it has none
 */
record EncodedCall(Band band, List<Integer> symbols, int ecc, List<Integer> expansion, int dotBits) {
    private static final int MAX_DOT_BITS = 12_000;

    static EncodedCall of(CallTexts request) {
        Band band =
                request.read(Part.BAND, EncodedCall::band).orElseThrow(() -> request.error(Part.BAND, "say vhf or hf"));
        Optional<NamedCall> named =
                request.has(Part.SYMBOLS) ? Optional.empty() : Optional.of(new NamedCall(request, band));
        List<Integer> symbols = request.read(Part.SYMBOLS, Symbols::parse)
                .or(() -> named.map(NamedCall::symbols))
                .orElseThrow();
        int eos = symbols.get(symbols.size() - 1);
        int right = Frame.ecc(symbols);
        Optional<Position> fine = named.flatMap(NamedCall::finePosition);
        EncodedCall call = new EncodedCall(
                band,
                symbols,
                request.read(
                                Part.ECC,
                                text -> Spelling.same(text, "wrong") ? right ^ 1 : whole(text, TenBitCode.SYMBOLS - 1))
                        .orElse(right),
                request.read(Part.EXPANSION, text -> expansion(text, eos))
                        .or(() -> fine.map(position -> Expansion.symbols(position, eos)))
                        .orElse(List.of()),
                request.read(Part.DOTS, text -> whole(text, MAX_DOT_BITS))
                        .orElseGet(() -> DotPattern.of(Call.read(band, symbols), Edition.M493_16)
                                .bits()));
        request.requireAllUsed();
        return call;
    }

    /** The call this many times with no gap, and the expansion after the last, as in a distress attempt. */
    boolean[] bits(int repeats) {
        Frame frame = Frame.of(symbols, ecc, dotBits);
        boolean[] plain = frame.bits();
        boolean[] last =
                expansion.isEmpty() ? plain : frame.withExpansion(expansion).bits();
        boolean[] bits = new boolean[(repeats - 1) * plain.length + last.length];
        for (int i = 0; i < repeats; i++) {
            boolean[] part = i == repeats - 1 ? last : plain;
            System.arraycopy(part, 0, bits, i * plain.length, part.length);
        }
        return bits;
    }

    /** The symbols, and what they mean. */
    String describe() {
        int right = Frame.ecc(symbols);
        return band.title() + ": " + Call.read(band, symbols).summary() + "\n  symbols    " + Symbols.text(symbols)
                + ", ECC " + Symbols.text(ecc) + (ecc == right ? "" : " WRONG, should be " + right)
                + (expansion.isEmpty() ? "" : "\n  expansion  " + Symbols.text(expansion));
    }

    private static Band band(String text) {
        if (Spelling.same(text, "vhf")) {
            return Band.VHF;
        }
        if (List.of("hf", "mf", "mfhf").stream().anyMatch(name -> Spelling.same(text, name))) {
            return Band.HF;
        }
        throw new InputException(Spelling.quoted(text) + " is not vhf or hf");
    }

    private static List<Integer> expansion(String text, int eos) {
        if (Spelling.same(text, "none")) {
            return List.of();
        }
        List<Integer> symbols = new ArrayList<>(Symbols.parse(text));
        if (!Symbols.isEos(symbols.get(symbols.size() - 1))) {
            symbols.add(eos);
        }
        return symbols;
    }

    private static int whole(String text, int max) {
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > max) {
            throw new InputException(Spelling.quoted(text) + " is not a whole number from 0 to " + max);
        }
        return Integer.parseInt(text);
    }
}
