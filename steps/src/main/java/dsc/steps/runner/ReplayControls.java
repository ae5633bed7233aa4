package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.io.BenchException;
import java.util.ArrayDeque;
import java.util.Queue;

/** An operator who gives the recorded answers, taking as long over each as the real one did. */
final class ReplayControls implements Controls {
    private final Queue<TapeFile.Answer> answers;

    ReplayControls(TapeFile recording) {
        answers = new ArrayDeque<>(recording.answers());
    }

    @Override
    public Reply ask(Request request, Waiting bench) {
        TapeFile.Answer answer = answers.poll();
        String asked = RequestWords.of(request);
        if (answer == null || !answer.request().equals(asked)) {
            throw new BenchException("the recording has no answer to \"" + asked + "\"");
        }
        bench.await(() -> false, BenchSession.seconds(answer.ticks()));
        return Reply.of(
                request,
                bench.band(),
                answer.reply().status(),
                answer.reply().value(),
                answer.reply().retries());
    }
}
