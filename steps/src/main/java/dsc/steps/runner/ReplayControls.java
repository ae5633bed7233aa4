package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.io.BenchException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BiPredicate;

/** An operator who gives the recorded answers, taking as long over each as the real one did. */
final class ReplayControls implements Controls {
    private final Queue<TapeFile.Answer> answers;
    private final BiPredicate<String, String> filedUnder;

    private final boolean automatic;

    ReplayControls(TapeFile recording) {
        automatic = Boolean.TRUE.equals(recording.automatic());
        answers = new ArrayDeque<>(recording.answers());
        filedUnder = recording.format() == 1 ? FirstTapeWords::match : String::equals;
    }

    @Override
    public boolean automatic() {
        return automatic;
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        TapeFile.Answer answer = answers.poll();
        if (answer == null || !filedUnder.test(answer.request(), request.key())) {
            throw new BenchException("the recording has no answer to " + request.key());
        }
        bench.await(() -> false, BenchSession.seconds(answer.ticks()));
        return answer.replyTo(request, bench.band());
    }
}
