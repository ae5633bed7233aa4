package dsc.steps.glue;

import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.nmea.Sentence;
import dsc.protocol.InputException;
import dsc.steps.ScenarioContext;
import dsc.steps.notation.PositionFeed;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.Arrays;
import java.util.List;

/** Where the radio believes it is. */
public record PositionSteps(ScenarioContext context) {
    private static final double REPEATED_S = 5;

    @Given("the radio's position is {string}")
    @Example("the radio's position is \"50 27.1490 N 003 31.2380 W at 08:29\"")
    public void position(String position) {
        context.positions().place(position);
    }

    @Given("the radio has no position")
    @Example("the radio has no position")
    public void noPosition() {
        context.positions().erase();
    }

    @Given("the radio's own receiver has the fix {string}")
    @Example("the radio's own receiver has the fix \"moved\"")
    public void ownFix(String position) {
        context.positions().giveOwnReceiver(PositionFeed.at(position, context.data()));
    }

    @When("the operator enters the position {string}")
    @Example("the operator enters the position \"12 34 S 056 43 W at 09:07\"")
    public void entered(String position) {
        context.positions().enter(PositionFeed.at(position, context.data()));
    }

    @Given("the position feed is {string}")
    @Example("the position feed is \"position home, sentence gga, talker GN, decimals 2\"")
    public void feed(String feed) {
        context.positions().feed(PositionFeed.parse(feed, context.data()));
    }

    @When("the position feed stops")
    @Example("the position feed stops")
    public void feedStops() {
        context.positions().stop();
    }

    @When("the bench waits until the position is {duration} old")
    @Example("the bench waits until the position is 1400 min old")
    public void waitsForAge(Double seconds) {
        context.transmissions().pass(context.positions().secondsUntilAge(seconds));
    }

    @When("the bench puts {string} on the serial line")
    @Example("the bench puts \"GPGLL,9506.12,N,12904.56,E,143100,A,A\" on the serial line")
    public void sentence(String body) {
        context.needs(Ability.SERIAL);
        String[] parts = body.split(",", -1);
        String address = parts[0].replaceFirst("^\\$", "");
        if (!address.matches("[A-Z0-9]{4,10}")) {
            throw new InputException("a sentence starts with its address, such as GPRMC, not \"" + parts[0] + "\"");
        }
        String line =
                Sentence.of(address, Arrays.copyOfRange(parts, 1, parts.length)).line();
        context.positions().beginPeriod(null);
        context.session().feed(second -> List.of(line));
        context.session().pass(REPEATED_S);
        context.session().feed(null);
    }
}
