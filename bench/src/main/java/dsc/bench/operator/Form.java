package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import java.util.List;
import java.util.stream.IntStream;

/** All the questions about one screen. */
public record Form(String headline, List<Question> questions) implements Prompt {
    /** Stands for the answer to a question that was passed over. */
    public static final Reply PASSED_OVER = new Reply(Reply.Status.OK, Word.NONE, 0);

    private static final int NO_GATE = -1;

    @Override
    public boolean mayRedo() {
        return true;
    }

    /** The earlier question to which {@code no} leaves this one nothing to ask about; negative if there is none. */
    public int gate(int index) {
        int arrival = IntStream.range(0, index)
                .filter(i -> reads(i).contains(Readout.KIND))
                .findFirst()
                .orElse(NO_GATE);
        return reads(index).stream().anyMatch(Readout::ofNewestCall) ? arrival : NO_GATE;
    }

    /** Whether a question is put, given the answers to those before it. */
    public boolean asks(int index, List<Reply> before) {
        return gate(index) < 0 || before.get(gate(index)).value() != Word.NONE;
    }

    /** The reply that the answers make for one request. Several that are yes or no make one list. */
    Reply reply(Request request, List<Reply> answers) {
        List<Reply> own = IntStream.range(0, questions.size())
                .filter(i -> questions.get(i).request().equals(request))
                .mapToObj(answers::get)
                .toList();
        List<String> chosen = own.stream()
                .flatMap(reply -> reply.value() instanceof PanelValue.Choices some
                        ? some.ids().stream()
                        : List.<String>of().stream())
                .toList();
        return own.stream()
                .filter(reply -> reply.value() instanceof PanelValue.Remark)
                .findFirst()
                .orElse(
                        chosen.isEmpty()
                                ? own.get(own.size() - 1)
                                : new Reply(Reply.Status.OK, new PanelValue.Choices(chosen), 0));
    }

    private List<Readout> reads(int index) {
        return questions.get(index).request() instanceof Request.Read read ? List.of(read.readout()) : List.of();
    }
}
