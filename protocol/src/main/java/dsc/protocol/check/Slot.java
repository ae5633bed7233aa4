package dsc.protocol.check;

import dsc.protocol.AirCharacter;
import dsc.protocol.Call;
import dsc.protocol.Field;
import dsc.protocol.Frame;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One character's place on the air: what belongs there, and what was there.
 *
 * @param index counted from the first phasing character, on through any expansion; DX slots are even
 * @param role what the slot is for
 * @param label the same in words, down to the field
 * @param expected the symbol that belongs there, going by the best reading; null where that is not known
 * @param air what was heard; null past the end of what the decoder followed
 */
public record Slot(
        int index,
        Role role,
        String label,
        @Nullable Integer expected,
        @Nullable AirCharacter air) {
    /** What a slot is for. */
    public enum Role {
        PHASING,
        INFORMATION,
        EOS,
        ECC,
        /** The first two RX slots of an expansion, which are not judged. */
        FILLER
    }

    private static final int EXPANSION_FILLERS = 2;

    /** Every slot of a call and of its expansion, in the order sent. */
    public static List<Slot> of(Reception heard) {
        List<Slot> slots = new ArrayList<>(ofCall(heard));
        Sequence expansion = heard.expansion();
        if (expansion != null) {
            slots.addAll(ofExpansion(expansion, slots.size()));
        }
        return List.copyOf(slots);
    }

    public boolean isDx() {
        return index % 2 == 0;
    }

    /** Whether the ten bits heard are the ones that belong here. */
    public boolean right() {
        return air != null && expected != null && air.word() == TenBitCode.word(expected);
    }

    static List<Slot> ofCall(Reception heard) {
        Sequence sequence = heard.call();
        Call call = Call.read(heard.band(), sequence.symbols());
        List<Place> dx = new ArrayList<>();
        List<Place> rx = new ArrayList<>();
        for (int i = 0; i < Frame.RX_PHASING_COUNT; i++) {
            rx.add(new Place(Role.PHASING, "phasing", Frame.FIRST_RX_PHASING - i));
            if (i < Frame.DX_PHASING_COUNT) {
                dx.add(new Place(Role.PHASING, "phasing", Frame.DX_PHASING));
            }
        }
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < sequence.symbols().size(); i++) {
            labels.add(label(call, i));
        }
        boolean closed = sequence.complete() || call.field(Field.EOS).isPresent();
        return interleave(dx, rx, body(sequence, labels, closed, 1), sequence.air(), 0);
    }

    static List<Slot> ofExpansion(Sequence expansion, int first) {
        Place filler = new Place(Role.FILLER, "filler", null);
        List<Place> rx = new ArrayList<>(Collections.nCopies(EXPANSION_FILLERS, filler));
        List<String> labels = Collections.nCopies(expansion.symbols().size(), "expansion");
        List<Place> body = body(expansion, labels, expansion.complete(), 0);
        return interleave(new ArrayList<>(), rx, body, expansion.air(), first);
    }

    private record Place(Role role, String label, @Nullable Integer symbol) {}

    /** The symbols and, if the sequence has an end, the ECC that they call for. */
    private static List<Place> body(Sequence sequence, List<String> labels, boolean closed, int firstInEcc) {
        List<@Nullable Integer> symbols = sequence.symbols();
        List<Place> body = new ArrayList<>();
        for (int i = 0; i < symbols.size(); i++) {
            boolean eos = closed && i == symbols.size() - 1;
            body.add(new Place(
                    eos ? Role.EOS : Role.INFORMATION, eos ? Field.EOS.title() : labels.get(i), symbols.get(i)));
        }
        if (closed && !symbols.isEmpty()) {
            Integer ecc = RuleCheck.trusted(sequence) ? parity(symbols.subList(firstInEcc, symbols.size())) : null;
            body.add(new Place(Role.ECC, "error-check character", ecc));
        }
        return body;
    }

    private static int parity(List<@Nullable Integer> symbols) {
        return Frame.parity(symbols.stream().map(Objects::requireNonNull).toList());
    }

    private static List<Slot> interleave(
            List<Place> dx, List<Place> rx, List<Place> body, List<AirCharacter> air, int first) {
        dx.addAll(body);
        rx.addAll(body);
        Place repeat = body.stream()
                .filter(place -> place.role() == Role.EOS)
                .findFirst()
                .orElse(new Place(Role.FILLER, "unread", null));
        dx.addAll(List.of(repeat, repeat));
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < 2 * dx.size(); i++) {
            Place place = (i % 2 == 0 ? dx : rx).get(i / 2);
            slots.add(new Slot(
                    first + i, place.role(), place.label(), place.symbol(), i < air.size() ? air.get(i) : null));
        }
        return slots;
    }

    private static String label(Call call, int index) {
        Field found = Field.FORMAT;
        for (Field field : call.fields()) {
            if (call.indexOf(field).orElseThrow() <= index) {
                found = field;
            }
        }
        return found.title();
    }

    /** Such as {@code 44}, or the ten bits where they make no symbol. */
    String heard() {
        if (air == null || air.confidence() == 0) {
            return "nothing";
        }
        if (air.symbol().isPresent()) {
            return Symbols.text(air.symbol().getAsInt());
        }
        return Integer.toBinaryString(air.word() | 1 << TenBitCode.BITS).substring(1) + " (no valid character)";
    }

    /** Such as {@code RX slot 23 (self-identity)}. */
    String place() {
        return (isDx() ? "DX" : "RX") + " slot " + index + " (" + label + ")";
    }

    boolean valid() {
        return air != null && air.symbol().isPresent();
    }

    boolean certain() {
        return air != null && air.certain();
    }
}
