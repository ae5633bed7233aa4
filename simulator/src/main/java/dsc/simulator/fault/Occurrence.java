package dsc.simulator.fault;

import static dsc.simulator.patch.Patches.afterPressing;
import static dsc.simulator.patch.Patches.afterReceiving;

import dsc.bench.control.Key;
import dsc.simulator.call.Message;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Something that happens to a radio, and is counted from its reset on. */
final class Occurrence {
    /** Makes a patch that tells of each time. */
    private final Function<Consumer<Radio>, Patch> watcher;

    private record Counts(Map<Occurrence, Integer> times) {}

    private Occurrence(Function<Consumer<Radio>, Patch> watcher) {
        this.watcher = watcher;
    }

    static Occurrence received(Predicate<Message> which) {
        return new Occurrence(tell -> afterReceiving(which, (radio, procedure) -> tell.accept(radio)));
    }

    /** A call of some kind that arrives while something holds. */
    static Occurrence receivedWhile(Predicate<Radio> condition, Predicate<Message> which) {
        return new Occurrence(tell -> Dispatcher.HANDLED.wrapped(rule -> (radio, heard) -> {
            if (condition.test(radio) && which.test(heard.call())) {
                tell.accept(radio);
            }
            return rule.decide(radio, heard);
        }));
    }

    static Occurrence pressed(Key key) {
        return new Occurrence(tell -> afterPressing(key, tell));
    }

    /** A patch that is in force once this has happened so many times. */
    Patch after(int times, Patch patch) {
        return counted(count -> count >= times, patch);
    }

    /** A patch that is in force while the count is one of some. */
    Patch counted(IntPredicate counts, Patch patch) {
        return watcher.apply(radio -> counts(radio).merge(this, 1, Integer::sum))
                .and(patch.onlyWhile(radio -> counts.test(counts(radio).getOrDefault(this, 0))));
    }

    private static Map<Occurrence, Integer> counts(Radio radio) {
        return radio.part(Counts.class, any -> new Counts(new HashMap<>())).times();
    }
}
