package dsc.steps.judge;

import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits;
import dsc.evidence.Verdict;
import dsc.protocol.AirCharacter;
import dsc.protocol.DotPattern;
import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import dsc.protocol.TenBitCode;
import dsc.protocol.notation.Numbers;
import dsc.protocol.text.Plain;
import dsc.steps.ledger.Observation;
import dsc.steps.listen.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Checks on what was on the air, character by character, against the values that a scenario states. */
public final class FramingCheck {
    private static final int FARTHEST_COPY = 15;
    private static final double GAP_BITS = 2;

    /** Places in a call that hold characters a scenario can name. */
    public enum Place {
        DX_PHASING,
        RX_PHASING,
        FORMAT,
        END_OF_SEQUENCE
    }

    private FramingCheck() {}

    public static Observation characters(Transmission transmission, Place place, String expected) {
        return transmission.judge(call -> characters(call, place, Symbols.parse(expected)));
    }

    public static Observation dots(Transmission transmission, String lengths) {
        List<Integer> allowed =
                Arrays.stream(lengths.split(" or ")).map(Numbers::whole).toList();
        return transmission.judge(call -> {
            Signal signal = call.call().reception().signal();
            boolean held = allowed.stream()
                    .anyMatch(n -> signal.dotBits() >= n && signal.dotBits() <= n + DotPattern.fewExtra(n));
            Verdict verdict = held ? Verdict.PASS : signal.dotsCertain() ? Verdict.FAIL : Verdict.INCONCLUSIVE;
            return Observation.of(verdict, "dot pattern", lengths + " bits", Plain.count(signal.dotBits(), "bit"))
                    .at(call.call().startS());
        });
    }

    /** Finds the distance at which most DX characters come again, and compares it to the nearest character. */
    public static Observation delay(Transmission transmission, double milliseconds) {
        return transmission.judge(call -> {
            Sequence sequence = call.sequence();
            int distance = IntStream.iterate(1, d -> d <= FARTHEST_COPY, d -> d + 2)
                    .boxed()
                    .max(Comparator.comparingLong(d -> repeats(sequence.air(), d)))
                    .orElseThrow();
            double characterMs =
                    1000.0 * TenBitCode.BITS / call.call().reception().band().baud();
            double observed = (distance - 1) * characterMs;
            boolean held = Math.abs(observed - milliseconds) < characterMs / 2;
            return Observation.of(
                            held ? Verdict.PASS : sequence.clean() ? Verdict.FAIL : Verdict.INCONCLUSIVE,
                            "from the end of a DX copy to its RX copy",
                            String.format(Locale.ROOT, "%.1f ms", milliseconds),
                            String.format(Locale.ROOT, "%.1f ms, %d characters", observed, distance - 1))
                    .at(call.slotS(Frame.dxSlot(0)));
        });
    }

    public static List<Observation> withoutGaps(Transmission transmission, int times, LinkTraits traits) {
        List<RadioCall> calls = transmission.calls();
        boolean clean =
                calls.stream().allMatch(call -> call.sequence().clean()) || !traits.can(LinkTraits.Ability.REAL_TIME);
        Verdict wrong = clean ? Verdict.FAIL : Verdict.INCONCLUSIVE;
        List<Observation> made = new ArrayList<>();
        made.add(Observation.of(calls.size() == times ? Verdict.PASS : wrong, "calls", "" + times, "" + calls.size())
                .at(transmission.first().startS()));
        int baud = transmission.first().reception().band().baud();
        for (int i = 1; i < calls.size(); i++) {
            double endS = calls.get(i - 1).call().endS();
            double gapS = Math.max(0, calls.get(i).call().startS() - endS);
            made.add(Observation.of(
                            gapS * baud < GAP_BITS ? Verdict.PASS : wrong,
                            "gap after call " + i,
                            "none",
                            String.format(Locale.ROOT, "%.1f ms", gapS * 1000))
                    .at(endS));
        }
        return made;
    }

    private static long repeats(List<AirCharacter> air, int distance) {
        return IntStream.iterate(Frame.dxSlot(0), slot -> slot + distance < air.size(), slot -> slot + 2)
                .filter(slot -> air.get(slot).word() == air.get(slot + distance).word())
                .count();
    }

    private static Observation characters(RadioCall call, Place place, List<Integer> expected) {
        Sequence sequence = call.sequence();
        List<Integer> slots = slots(place, sequence.symbols().size());
        if (slots.size() != expected.size()) {
            throw new InputException(Plain.word(place) + " has " + slots.size() + " characters");
        }
        Verdict verdict = Verdict.PASS;
        int firstWrong = slots.get(0);
        List<String> observed = new ArrayList<>();
        for (int i = slots.size() - 1; i >= 0; i--) {
            int slot = slots.get(i);
            AirCharacter air = slot < sequence.air().size() ? sequence.air().get(slot) : new AirCharacter(0, 0);
            observed.add(0, air.symbol().isPresent() ? "" + air.symbol().getAsInt() : "??");
            if (air.word() != TenBitCode.word(expected.get(i))) {
                verdict = verdict.worst(air.certain() ? Verdict.FAIL : Verdict.INCONCLUSIVE);
                firstWrong = slot;
            }
        }
        String name = Plain.word(place).replace('-', ' ').replace("dx", "DX").replace("rx", "RX") + " characters";
        return Observation.of(verdict, name, Symbols.text(new ArrayList<>(expected)), String.join(" ", observed))
                .at(call.slotS(firstWrong));
    }

    private static List<Integer> slots(Place place, int size) {
        int eos = size - 1;
        return switch (place) {
            case DX_PHASING ->
                IntStream.range(0, Frame.DX_PHASING_COUNT).mapToObj(i -> 2 * i).toList();
            case RX_PHASING ->
                IntStream.range(0, Frame.RX_PHASING_COUNT)
                        .mapToObj(i -> 2 * i + 1)
                        .toList();
            case FORMAT -> List.of(Frame.dxSlot(0), Frame.dxSlot(1), Frame.rxSlot(0), Frame.rxSlot(1));
            case END_OF_SEQUENCE ->
                List.of(Frame.dxSlot(eos), Frame.dxSlot(eos + 2), Frame.rxSlot(eos), Frame.dxSlot(eos + 3));
        };
    }
}
