package dsc.steps.receiver;

import dsc.bench.link.RfLevel;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.notation.CallNotation;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.Quantity;
import dsc.protocol.notation.Spelling;
import dsc.protocol.notation.Term;
import dsc.protocol.notation.Unit;
import dsc.protocol.text.Plain;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The signals of a receiver test, as a step states them.
 *
 * @param strongDbuv the level of every other call, where two levels take turns
 * @param frequenciesHz where the calls go, at random if there are several
 */
public record TestSignals(RfLevel level, @Nullable Double strongDbuv, List<Long> frequenciesHz) {
    private enum Name {
        LEVEL(200, Unit.DBUV),
        OFFSET(10_000, Unit.HERTZ),
        UNWANTED(200, Unit.DBUV),
        UNWANTED_OFFSET(10_000_000, Unit.HERTZ),
        ALTERNATING_WITH(200, Unit.DBUV),
        ON(0, Unit.NONE);

        /** Its greatest size either way. */
        private final int most;

        private final Unit unit;

        Name(int most, Unit unit) {
            this.most = most;
            this.unit = unit;
        }
    }

    /** Reads {@code level 3 dBµV, unwanted 73 dBµV, unwanted-offset 25 kHz}. */
    public static TestSignals parse(String text, RadioDescription radio) {
        Map<Name, Double> numbers = new EnumMap<>(Name.class);
        List<Long> frequencies = List.of(FrequencyPlan.watch(radio.band()));
        for (Term<Name> term : Term.parse(Name.class, text)) {
            Name name = term.name();
            if (name == Name.ON) {
                frequencies = term.value().equals("watch") ? radio.watch() : CallNotation.frequencies(term.value());
            } else {
                numbers.put(
                        name,
                        Numbers.within(
                                Quantity.read(term.value(), name.unit),
                                -name.most,
                                name.most,
                                Plain.word(name) + " in " + name.unit.symbol()));
            }
        }
        Double level = numbers.get(Name.LEVEL);
        Double unwanted = numbers.get(Name.UNWANTED);
        if (level == null || (unwanted == null && numbers.containsKey(Name.UNWANTED_OFFSET))) {
            throw new InputException(
                    Spelling.quoted(text) + " needs a level for each signal, as in \"level 3 dBµV, unwanted -5 dBµV\"");
        }
        return new TestSignals(
                new RfLevel(
                        level,
                        numbers.getOrDefault(Name.OFFSET, 0.0),
                        unwanted == null
                                ? null
                                : new RfLevel.Unwanted(unwanted, numbers.getOrDefault(Name.UNWANTED_OFFSET, 0.0))),
                numbers.get(Name.ALTERNATING_WITH),
                frequencies);
    }

    /** With each signal moved against the radio by so much; a negative figure is in its favour. */
    TestSignals harderBy(double db) {
        RfLevel.Unwanted other = level.unwanted();
        return new TestSignals(
                new RfLevel(
                        level.dbuv() - db,
                        level.offsetHz(),
                        other == null ? null : new RfLevel.Unwanted(other.dbuv() + db, other.offsetHz())),
                strongDbuv == null ? null : strongDbuv + db,
                frequenciesHz);
    }

    /** The signals that take turns, each of which has a count of its own. */
    List<RfLevel> turns() {
        return strongDbuv == null ? List.of(level) : List.of(new RfLevel(strongDbuv, level.offsetHz(), null), level);
    }
}
