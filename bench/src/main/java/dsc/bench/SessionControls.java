package dsc.bench;

import dsc.bench.control.Agenda;
import dsc.bench.control.Controls;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.link.LinkTraits;
import dsc.protocol.Band;
import dsc.protocol.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The controls during one scenario: it puts requests to them, lends them the bench meanwhile, and keeps their replies. */
final class SessionControls {
    /** A person at the bench is told of a wait that may be this long. */
    private static final double LONG_WAIT_S = 10;

    private final Controls controls;
    private final BenchSession session;
    private final SerialLog serial;
    private final List<SessionTape.Answer> answers = new ArrayList<>();
    private Supplier<Agenda> agenda = () -> Agenda.EMPTY;
    private boolean begun;
    private boolean asking;

    SessionControls(Controls controls, BenchSession session, SerialLog serial) {
        this.controls = controls;
        this.session = session;
        this.serial = serial;
    }

    boolean automatic() {
        return controls.automatic();
    }

    void agenda(Supplier<Agenda> ahead) {
        agenda = ahead;
    }

    void doubted(String finding) {
        controls.doubted(finding);
    }

    Reply ask(Request request) {
        return ask(request, agenda);
    }

    List<Reply> askTogether(List<Request> questions) {
        List<Reply> replies = new ArrayList<>();
        for (Request question : questions) {
            List<Request> rest = questions.subList(replies.size() + 1, questions.size());
            replies.add(ask(question, () -> agenda.get().withQuestions(rest)));
        }
        return replies;
    }

    List<SessionTape.Answer> answers() {
        return List.copyOf(answers);
    }

    /** The bench as the controls are to see it during a wait; null if that is short, or their own. */
    Controls.@Nullable Waiting toldOfWait(double seconds) {
        return seconds >= LONG_WAIT_S && !asking ? new Waiting(agenda) : null;
    }

    void waiting(double waitedS, double leftS, Controls.Waiting bench) {
        controls.waiting(waitedS, leftS, bench);
    }

    private Reply ask(Request request, Supplier<Agenda> ahead) {
        long asked = session.tick();
        Waiting bench = new Waiting(ahead);
        begun = true;
        asking = true;
        try {
            Reply reply = controls.ask(request, bench);
            answers.add(new SessionTape.Answer(request, reply, asked, session.tick()));
            return reply;
        } finally {
            asking = false;
        }
    }

    private final class Waiting implements Controls.Waiting {
        private final int callsBefore = session.heard().size();
        private final int linesBefore = serial.fromRadio().size();
        private final boolean opening = !begun;
        private final Supplier<Agenda> ahead;

        Waiting(Supplier<Agenda> ahead) {
            this.ahead = ahead;
        }

        @Override
        public boolean realTime() {
            return session.traits().can(LinkTraits.Ability.REAL_TIME);
        }

        @Override
        public Band band() {
            return session.band();
        }

        @Override
        public double now() {
            return session.now();
        }

        @Override
        public boolean await(BooleanSupplier condition, double seconds) {
            return session.await(condition, seconds);
        }

        @Override
        public boolean callHeard() {
            return session.heard().size() > callsBefore;
        }

        @Override
        public boolean opening() {
            return opening;
        }

        @Override
        public Agenda agenda() {
            return ahead.get();
        }

        @Override
        public List<Call> sent() {
            return session.sent().stream()
                    .map(call -> Call.read(band(), call.symbols()))
                    .toList();
        }

        @Override
        public List<Call> heard() {
            return session.heard().stream().map(RadioCall::read).toList();
        }

        @Override
        public void send(String line) {
            serial.send(line, now(), true);
        }

        @Override
        public List<String> lines() {
            List<String> all = serial.fromRadio();
            return List.copyOf(all.subList(linesBefore, all.size()));
        }
    }
}
