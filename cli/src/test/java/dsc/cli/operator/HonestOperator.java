package dsc.cli.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.SentenceControls;
import dsc.bench.control.Setting;
import dsc.bench.operator.Announcement;
import dsc.bench.operator.Form;
import dsc.bench.operator.Instruction;
import dsc.bench.operator.Instructions;
import dsc.bench.operator.Lack;
import dsc.bench.operator.OperatorConsole;
import dsc.bench.operator.OperatorControls;
import dsc.bench.operator.Prompt;
import dsc.bench.operator.Question;
import dsc.bench.operator.Response;
import dsc.bench.operator.Response.Action;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.Field;
import dsc.protocol.Mmsi;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A person who makes no slip, at one simulated radio that is never reset. They take their time, do only what a prompt
 * says, and answer with what the radio shows. The control sentences are their hands and eyes.
 */
final class HonestOperator implements Controls, OperatorConsole {
    private static final double KEYING_S = 30;
    private static final double ANSWERING_S = 3;
    private static final double QUICK_S = 0.4;
    private static final Request SKY = new Request.Change(Setting.GNSS, Word.ON);

    final List<Prompt> prompts = new ArrayList<>();
    double readingS = 4;

    private final Controls hands = new SentenceControls();
    private final OperatorControls prompter;
    private final RadioDescription radio;
    private final Set<Lack> lacks;
    private Request request;
    private Waiting bench;
    private List<String> oldEntry = List.of();

    /** @param lacks what they will say, when asked, that they cannot do */
    HonestOperator(RadioDescription radio, Set<Lack> lacks) {
        this.radio = radio;
        this.lacks = lacks;
        prompter = new OperatorControls(radio, Set.of(), this, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    }

    @Override
    public Reply ask(Request next, Waiting running) {
        request = next;
        bench = running;
        if (bench.opening()) {
            oldEntry = newestEntry();
        }
        return prompter.ask(next, running);
    }

    @Override
    public void doubted(String finding) {
        prompter.doubted(finding);
    }

    @Override
    public Response ask(Prompt prompt, Meanwhile meanwhile) {
        prompts.add(prompt);
        take(readingS);
        Response response = prompt instanceof Form form ? fill(form) : follow((Instruction) prompt);
        take(ANSWERING_S);
        return response;
    }

    @Override
    public void announce(Announcement announcement) {}

    private Response follow(Instruction step) {
        return Response.of(
                switch (step.kind()) {
                    case OFFER -> Action.KEEP;
                    case PREPARE, STANDBY, STOP_ALERT -> standby(step);
                    case STEP, SEND, TRY -> lacking(request) ? Action.CANNOT : work();
                });
    }

    private Action work() {
        take(request instanceof Request.Press ? 0 : KEYING_S);
        Reply reply = request.equals(SKY) ? set(Setting.GNSS, "50 47.1234 N 001 17.5678 W 09:15") : use(request);
        if (request instanceof Request.Compose && !reply.ok()) {
            press(Key.BACK, "");
        }
        return switch (reply.status()) {
            case OK -> Action.DONE;
            case WARNED -> Action.WARNING;
            case REFUSED, UNAVAILABLE -> Action.NO;
        };
    }

    private Action standby(Instruction step) {
        boolean already =
                step.allows(Action.ALREADY) && shown(Readout.PROCEDURES).equals("0");
        if (step.details().contains("Switch the test signal off.")) {
            press(Key.TEST_SIGNAL, "off");
        }
        if (step.kind() == Instruction.Kind.STOP_ALERT || step.details().contains("Switch the radio on.")) {
            press(Key.POWER_ON, "");
        }
        if (step.headline().contains("standby")) {
            endEverything();
        }
        if (step.details().stream().anyMatch(line -> line.contains("Go to "))) {
            press(Key.VOICE, radio.band() == Band.VHF ? "16" : "2182");
            press(Key.END, "");
        }
        for (Setting setting : Setting.values()) {
            String start = "Set " + Instructions.title(setting);
            step.details().stream()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.replaceAll(".* to |\\.$", ""))
                    .forEach(value -> set(setting, value.endsWith("default") ? usualMinutes(setting) : value));
        }
        return already ? Action.ALREADY : Action.DONE;
    }

    private static String usualMinutes(Setting timer) {
        return timer == Setting.TIMEOUT ? "15" : "10";
    }

    private void endEverything() {
        List<String> open = Stream.concat(
                        Stream.of(radio.mmsi(), "voice", "unknown"),
                        Stream.concat(bench.sent().stream(), bench.heard().stream())
                                .flatMap(call -> Stream.of(Field.SELF_ID, Field.DISTRESS_ID, Field.ADDRESS)
                                        .flatMap(field -> call.identity(field).stream()))
                                .map(Mmsi::digits))
                .toList();
        Stream.of(Key.SILENCE, Key.BACK, Key.BACK).forEach(key -> press(key, ""));
        end();
        for (int i = 0; i < open.size() && !shown(Readout.PROCEDURES).equals("0"); i++) {
            press(Key.SELECT, open.get(i));
            end();
        }
        if (!shown(Readout.PROCEDURES).equals("0")) {
            // What has no identity to be picked by.
            press(Key.POWER_OFF, "");
            press(Key.POWER_ON, "");
        }
    }

    private void end() {
        if (!press(Key.END, "").ok() && press(Key.CANCEL, "all").ok()) {
            bench.await(() -> false, 120);
            press(Key.END, "");
        }
    }

    private Response fill(Form form) {
        List<Reply> answers = new ArrayList<>();
        for (Question question : form.questions()) {
            answers.add(form.asks(answers.size(), answers) ? answer(question) : Form.PASSED_OVER);
        }
        return new Response(Action.DONE, "", answers, 0);
    }

    private Reply answer(Question question) {
        Reply shown = use(question.request());
        PanelValue yes = question.choices().get(0).reply().value();
        String typed = shown.text();
        if (lacking(question.request())) {
            typed = "cannot";
        } else if (yes == Word.ON) {
            typed = newestEntry().equals(oldEntry) ? "no" : "yes";
        } else if (question.choices().get(0).key().equals("yes")) {
            typed = shown.value().includes(yes.text()) ? "yes" : "no";
        }
        return question.read(typed)
                .or(() -> question.read("other " + shown.text()))
                .orElseThrow();
    }

    private boolean lacking(Request asked) {
        return Lack.of(asked).filter(lacks::contains).isPresent();
    }

    private List<String> newestEntry() {
        return Stream.of(Readout.KIND, Readout.CALLER, Readout.DISTRESS_ID, Readout.TC1, Readout.POSITION)
                .map(this::shown)
                .toList();
    }

    /** Nobody dawdles who has been told that time is short. */
    private void take(double seconds) {
        bench.await(() -> false, bench.agenda().running() ? QUICK_S : seconds);
    }

    private String shown(Readout readout) {
        return use(new Request.Read(readout)).text();
    }

    private Reply press(Key key, String argument) {
        return use(new Request.Press(key, new PanelValue.Text(argument), false));
    }

    private Reply set(Setting setting, String value) {
        return use(new Request.Change(setting, new PanelValue.Text(value)));
    }

    private Reply use(Request function) {
        return hands.ask(function, bench);
    }
}
