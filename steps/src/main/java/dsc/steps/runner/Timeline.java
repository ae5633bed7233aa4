package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.evidence.CallRecord;
import dsc.evidence.Direction;
import dsc.evidence.OperatorAction;
import dsc.evidence.Result;
import dsc.evidence.SerialLine;
import dsc.steps.ScenarioContext;
import java.util.Comparator;
import java.util.stream.Stream;

/** The calls, serial lines and operator actions of a result. */
final class Timeline {
    private Timeline() {}

    static void add(Result.Builder result, ScenarioContext context, SessionTape tape, StoredAudio audio) {
        BenchSession session = context.session();
        CallRecords records = new CallRecords(context.radio(), context.ledger().observations(), audio);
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
}
