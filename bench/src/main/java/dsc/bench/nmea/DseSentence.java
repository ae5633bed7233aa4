package dsc.bench.nmea;

import dsc.protocol.Expansion;
import dsc.protocol.Mmsi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The DSE sentence that carries a call's M.821 expansion. */
public record DseSentence(Sentence sentence) {
    private static final int TOTAL = 1;
    private static final int NUMBER = 2;
    private static final int IDENTITY = 4;
    private static final int FIRST_CODE = 5;

    /** Whose expansion it is. After a relay, equipment differs on whether that is the caller or the casualty. */
    public Optional<Mmsi> identity() {
        return Digits.identity(sentence.field(IDENTITY));
    }

    /** Whether no further sentence belongs to this expansion. */
    public boolean isLast() {
        return Digits.number(sentence.field(NUMBER)).orElse(1)
                >= Digits.number(sentence.field(TOTAL)).orElse(1);
    }

    /** Each code that has data beside it, as on the air. Data that is not digit pairs gives no symbols. */
    public List<Expansion.Part> parts() {
        List<Expansion.Part> parts = new ArrayList<>();
        for (int code = FIRST_CODE; code < sentence.fields().size(); code += 2) {
            String data = sentence.field(code + 1);
            // A command in place of data asks for it, or says that there is none.
            if (!data.isEmpty() && !data.startsWith("C")) {
                Digits.command(sentence.field(code))
                        .ifPresent(symbol -> parts.add(new Expansion.Part(symbol, Digits.symbols(data))));
            }
        }
        return List.copyOf(parts);
    }
}
