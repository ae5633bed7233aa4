package dsc.evidence.report;

import dsc.evidence.AudioPlace;
import dsc.evidence.CallRecord;
import dsc.evidence.Curve;
import dsc.evidence.Direction;
import dsc.evidence.OperatorAction;
import dsc.evidence.Result;
import dsc.evidence.SerialLine;
import dsc.evidence.SlotRecord;
import dsc.evidence.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the page's script needs to draw one result. */
record Drawings(List<Call> calls, List<SerialLine> serial, List<OperatorAction> operator, List<Curve> curves) {
    /** A slot read with less confidence than this is drawn as doubtful. */
    private static final double SURE = 0.999;

    /**
     * A call, packed because a page holds thousands.
     *
     * @param slots four base-64 digits a slot: ten bits of word, eight of symbol plus one, wrong, doubtful
     */
    record Call(
            Direction direction,
            double startS,
            double endS,
            double phasingS,
            String frequency,
            String description,
            String symbols,
            double baud,
            double y,
            double b,
            String slots,
            int trace,
            @Nullable AudioPlace audio) {}

    static Drawings of(Result result, FrequencyTraces traces) {
        return new Drawings(
                result.calls().stream().map(call -> pack(call, traces)).toList(),
                result.serial().stream()
                        .map(line -> new SerialLine(micros(line.atS()), line.direction(), Text.line(line.text())))
                        .toList(),
                result.operator().stream()
                        .map(action -> new OperatorAction(
                                micros(action.atS()),
                                Text.line(action.instruction()),
                                Text.line(action.answer()),
                                action.retries()))
                        .toList(),
                result.curves());
    }

    private static Call pack(CallRecord call, FrequencyTraces traces) {
        StringBuilder slots = new StringBuilder();
        for (SlotRecord slot : call.slots()) {
            int symbol = slot.symbol() == null ? 0 : (slot.symbol() + 1) & 0xff;
            int packed = (slot.word() & 0x3ff)
                    | symbol << 10
                    | (slot.wrong() ? 1 << 18 : 0)
                    | (slot.confidence() < SURE ? 1 << 19 : 0);
            for (int shift = 18; shift >= 0; shift -= 6) {
                slots.append(FrequencyTrace.LEVELS.charAt(packed >> shift & 63));
            }
        }
        return new Call(
                call.direction(),
                micros(call.startS()),
                micros(call.endS()),
                micros(call.phasingS()),
                Text.line(call.frequency()),
                Text.line(call.description()),
                Narrative.symbols(call),
                micros(call.baud()),
                Math.rint(call.yHz()),
                Math.rint(call.bHz()),
                slots.toString(),
                traces.indexOf(call),
                call.audio());
    }

    private static double micros(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
