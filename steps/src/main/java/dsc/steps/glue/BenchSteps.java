package dsc.steps.glue;

import dsc.bench.SessionTape;
import dsc.bench.control.Readout;
import dsc.bench.control.Request;
import dsc.bench.link.LinkTraits.Ability;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import dsc.steps.ScenarioContext;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;

/** What the other stations do. */
public record BenchSteps(ScenarioContext context) {
    private static final int FIRST_STATION = 311_000_101;
    private static final int MOST_STATIONS = 200;
    private static final int MOST_PROCEDURES = 40;
    private static final int LOWEST_TONE_HZ = 100;
    private static final int HIGHEST_TONE_HZ = 3400;
    /** Time for a radio to notice a signal. */
    private static final double NOTICE_S = 0.5;

    private static final double PROMPT_S = 0.05;

    @Given("the bench has the ability {word}")
    @Example("the bench has the ability iq")
    public void ability(String name) {
        Ability ability = Spelling.parse(Ability.class, name);
        boolean discriminator = context.session().traits().discriminatorHz() != null
                && context.radio().band() == Band.VHF;
        if (ability != Ability.IQ || !discriminator) {
            context.needs(ability);
        }
        if (ability == Ability.IQ) {
            context.session().askForIq();
        }
    }

    @When("the bench sends {string}{withDamage}{throughChannel}")
    @Example("the bench sends \"alert: nature 105\" with \"dx from 3 invalid\" through \"noise 12 dB\"")
    public void sends(String call, String damage, String channel) {
        context.stations().send(call, damage, channel);
    }

    @When("the bench sends {string} from {count} different stations")
    @Example("the bench sends \"routine call\" from 7 different stations")
    public void sendsFromMany(String call, int stations) {
        Numbers.within(stations, 1, MOST_STATIONS, "the number of stations");
        for (int i = 0; i < stations; i++) {
            sendFrom(call, i);
        }
    }

    @When("the bench sends {string} and straight after it {string}")
    @Example("the bench sends \"test call: to other-ship\" and straight after it \"alert\"")
    public void sendsTwo(String first, String second) {
        context.stations().sendTwo(first, second);
    }

    @When("the bench calls until the radio runs no more procedures")
    @Example("the bench calls until the radio runs no more procedures")
    public void fills() {
        String before = "";
        for (int i = 0; i < MOST_PROCEDURES; i++) {
            sendFrom("routine call", i);
            context.session().pass(1);
            String now = context.operator().read(Readout.PROCEDURES).text();
            if (now.equals(before)) {
                return;
            }
            before = now;
        }
        throw context.ledger().notRun("the radio runs more than " + MOST_PROCEDURES + " procedures");
    }

    @When("the bench keeps the channel busy for {duration}")
    @Example("the bench keeps the channel busy for 3 s")
    public void busy(Double seconds) {
        context.stations().occupy(channelHz(), seconds);
        context.session().pass(NOTICE_S);
    }

    @When("the bench keeps {number} kHz busy for {duration}")
    @Example("the bench keeps 2187.5 kHz busy for 40 s")
    public void busyOn(Double kilohertz, Double seconds) {
        context.stations()
                .occupy(CallNotation.frequencies(Plain.number(kilohertz)).get(0), seconds);
        context.session().pass(NOTICE_S);
    }

    /** The channel must be taken before the shortest wait of an answer is over. */
    @When("other traffic follows at once for {duration}")
    @Example("other traffic follows at once for 8 s")
    public void followedAtOnce(Double seconds) {
        if (context.session().traits().timingS() > PROMPT_S) {
            throw context.ledger().notRun("it needs a bench that can transmit within 50 ms of its last call");
        }
        busy(seconds);
    }

    @When("the bench sends a steady {count} Hz tone for {duration}")
    @Example("the bench sends a steady 1000 Hz tone for 20 s")
    public void tone(int hertz, Double seconds) {
        context.stations()
                .whistle(channelHz(), Numbers.within(hertz, LOWEST_TONE_HZ, HIGHEST_TONE_HZ, "a tone"), seconds);
        context.session().pass(NOTICE_S);
    }

    @When("the bench leaves the channel free for {duration}")
    @Example("the bench leaves the channel free for 100 ms")
    public void free(Double seconds) {
        if (context.session().now() > context.session().freeAtS()) {
            throw context.operator().tooLate("the steps before took longer than the channel was busy");
        }
        context.session().finishTransmitting();
        context.session().pass(seconds);
    }

    @When("the bench waits {duration}")
    @Example("the bench waits 23.5 h")
    public void waits(Double seconds) {
        context.transmissions().pass(seconds);
    }

    @When("the bench lets the radio go on for {duration}")
    @Example("the bench lets the radio go on for 40 min")
    public void letsGoOn(Double seconds) {
        waits(seconds);
        context.transmissions().passOver();
    }

    private void sendFrom(String call, int station) {
        context.stations().send(call + (call.contains(":") ? "," : ":") + " from " + (FIRST_STATION + station));
    }

    /** The frequency that the operator last chose for a call. */
    private long channelHz() {
        return context.session().answers().stream()
                .map(SessionTape.Answer::request)
                .filter(Request.Compose.class::isInstance)
                .flatMap(request -> ((Request.Compose) request)
                        .call().frequencies().stream().limit(1))
                .reduce((earlier, later) -> later)
                .orElse(FrequencyPlan.watch(context.radio().band()));
    }
}
