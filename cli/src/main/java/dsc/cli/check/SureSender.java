package dsc.cli.check;

import dsc.protocol.AirCharacter;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Who sent a call, where that is beyond doubt. */
public final class SureSender {
    private static final int FIRST_DX_SLOT = 2 * Frame.DX_PHASING_COUNT;
    private static final int COPY_DISTANCE = 5;
    private static final int FORMAT_SYMBOLS = 2;

    private SureSender() {}

    /**
     * Empty where the identity is in doubt, as a misread digit would blame another station. Without a good ECC, the
     * format must be certain too, for it says where the identity stands.
     */
    public static Optional<Mmsi> of(Reception heard) {
        Call call = Call.read(heard.band(), heard.call().symbols());
        return call.identity(Field.SELF_ID).filter(identity -> {
            int first = call.indexOf(Field.SELF_ID).orElseThrow();
            return heard.call().eccOk()
                    || IntStream.concat(
                                    IntStream.range(0, FORMAT_SYMBOLS),
                                    IntStream.range(
                                            first, first + identity.symbols().size()))
                            .allMatch(index -> certain(heard.call(), index));
        });
    }

    /** Whether a copy of the symbol is certain, and no copy is another character. */
    private static boolean certain(Sequence sequence, int index) {
        int dx = FIRST_DX_SLOT + 2 * index;
        List<AirCharacter> valid = IntStream.of(dx, dx + COPY_DISTANCE)
                .filter(slot -> slot < sequence.air().size())
                .mapToObj(sequence.air()::get)
                .filter(copy -> copy.confidence() > 0 && copy.symbol().isPresent())
                .toList();
        return valid.stream().anyMatch(AirCharacter::certain)
                && valid.stream()
                        .allMatch(copy -> Objects.equals(
                                copy.symbol().getAsInt(), sequence.symbols().get(index)));
    }
}
