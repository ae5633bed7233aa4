package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Key;
import dsc.bench.control.PanelValue;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.Setting;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Position;
import dsc.protocol.UtcTime;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Counts and times what an operator would be asked, while other controls do the work. It takes scenarios in order. */
public final class OperatorRehearsal {
    /**
     * One instruction, or one thing to read.
     *
     * @param atS when it is asked, in its scenario's bench time
     */
    public record Action(double atS, double seconds) {}

    private static final Request SKY = new Request.Change(Setting.GNSS, PanelValue.Word.ON);
    private static final Request ANY_FIX =
            new Request.Change(Setting.GNSS, new PanelValue.Fix(Position.ofDegrees(50, 0), new UtcTime(12, 0)));

    private final OperatorControls operator;
    private final List<Action> actions = new ArrayList<>();
    private final Set<Lack> assumed = EnumSet.noneOf(Lack.class);
    private Request current = new Request.Press(Key.RESET);

    public OperatorRehearsal(RadioDescription radio, Set<Lack> lacks) {
        operator = new OperatorControls(radio, lacks, new Willing(), Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    }

    /** The controls for one scenario. */
    public Controls over(Controls standIn) {
        return (request, bench) -> {
            current = request;
            Reply reply = operator.ask(request, bench);
            if (!reply.ok()) {
                return reply;
            }
            Lack.of(request).ifPresent(assumed::add);
            Reply made = standIn.ask(request.equals(SKY) ? ANY_FIX : request, bench);
            return isReset(request) && made.ok() ? reply : made;
        };
    }

    /** Those since the last time. */
    public List<Action> takeActions() {
        List<Action> taken = List.copyOf(actions);
        actions.clear();
        return taken;
    }

    /** What the scenarios so far have relied on, and the bench file does not say is lacking. */
    public Set<Lack> assumed() {
        return Set.copyOf(assumed);
    }

    private static boolean isReset(Request request) {
        return request instanceof Request.Press press && press.function() == Key.RESET;
    }

    /** Does all that it is asked, at a radio that goes back to standby by itself where the standard says so. */
    private final class Willing implements OperatorConsole {
        @Override
        public Response ask(Prompt prompt, Meanwhile meanwhile) {
            if (prompt instanceof Form form) {
                form.questions().stream()
                        .map(Question::request)
                        .distinct()
                        .forEach(request -> actions.add(new Action(meanwhile.nowS(), ActionTimes.of(request))));
                return new Response(
                        Response.Action.DONE,
                        "",
                        Collections.nCopies(form.questions().size(), Form.PASSED_OVER),
                        0);
            }
            Instruction step = (Instruction) prompt;
            actions.add(new Action(
                    meanwhile.nowS(), isReset(current) ? ActionTimes.ofStandby(step) : ActionTimes.of(current)));
            return Response.of(step.allows(Response.Action.ALREADY) ? Response.Action.ALREADY : Response.Action.DONE);
        }

        @Override
        public void announce(Announcement announcement) {}
    }
}
