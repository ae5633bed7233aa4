package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.RadioCall;
import dsc.bench.SentCall;
import dsc.bench.SessionTape;
import dsc.bench.link.AirSignal;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.CallRecord;
import dsc.evidence.Direction;
import dsc.evidence.OperatorAction;
import dsc.evidence.Result;
import dsc.evidence.SerialLine;
import dsc.evidence.SlotRecord;
import dsc.evidence.Verdict;
import dsc.modem.HeardCall;
import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Frame;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import dsc.steps.ledger.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The calls, serial lines and operator actions of a result. Each slot that holds what it should not is marked. */
final class Timeline {
    private static final long CHANNEL_70_HZ = 156_525_000;

    private final RadioDescription radio;
    private final List<Double> faultsAtS;
    private final StoredAudio audio;

    private Timeline(RadioDescription radio, List<Observation> observations, StoredAudio audio) {
        this.radio = radio;
        this.audio = audio;
        this.faultsAtS = observations.stream()
                .filter(made -> made.verdict() == Verdict.FAIL)
                .map(Observation::atS)
                .filter(Objects::nonNull)
                .toList();
    }

    static void add(Result.Builder result, ScenarioContext context, SessionTape tape, StoredAudio audio) {
        BenchSession session = context.session();
        Timeline records = new Timeline(context.radio(), context.ledger().observations(), audio);
        Stream.concat(
                        session.sent().stream().map(records::of),
                        session.heard().stream().map(records::of))
                .sorted(Comparator.comparingDouble(CallRecord::startS))
                .forEach(result::add);
        session.lines()
                .forEach(line -> result.add(new SerialLine(
                        line.atS(), line.fromRadio() ? Direction.FROM_RADIO : Direction.TO_RADIO, line.text())));
        tape.answers()
                .forEach(answer -> result.add(new OperatorAction(
                        BenchSession.seconds(answer.askedTick()),
                        RequestWords.of(answer.request()),
                        RequestWords.of(answer.reply()),
                        answer.reply().retries())));
    }

    /** A call of the bench's, with the damage that the scenario did to it marked. */
    private CallRecord of(SentCall call) {
        Band band = radio.band();
        Frame undamaged = Frame.of(call.symbols(), 0);
        List<Integer> whole =
                (call.expansion().isEmpty() ? undamaged : undamaged.withExpansion(call.expansion())).words();
        List<Integer> words = call.frame().words();
        List<SlotRecord> slots = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            slots.add(HeardRecord.slot(
                    words.get(i), 1, i >= whole.size() || !whole.get(i).equals(words.get(i))));
        }
        int eccSlot = Frame.dxSlot(call.symbols().size());
        Integer ecc = eccSlot < slots.size() ? slots.get(eccSlot).symbol() : null;
        return new CallRecord(
                Direction.TO_RADIO,
                call.startS(),
                call.endS(),
                frequency(call.frequencyHz()),
                new ArrayList<>(call.symbols()),
                Call.read(band, call.symbols()).summary(radio.edition()),
                ecc,
                Objects.equals(ecc, Frame.ecc(call.symbols())),
                band.baud(),
                band.yHz(),
                band.bHz(),
                call.startS() + (double) call.frame().dotBits() / band.baud(),
                slots,
                null);
    }

    private CallRecord of(RadioCall sent) {
        HeardCall heard = sent.call();
        return HeardRecord.of(
                heard, radio.edition(), frequency(sent.frequencyHz()), faultsAtS, audio.place(heard.startS()));
    }

    private static String frequency(long hz) {
        if (hz == AirSignal.UNKNOWN_FREQUENCY) {
            return "";
        }
        return hz == CHANNEL_70_HZ ? "channel 70" : Plain.kilohertz(hz) + " kHz";
    }
}
