package dsc.steps.runner.suite;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioDescription.Option;
import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.StationClass;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Which radios a scenario is for, by its tags. Every tag must hold; commas part a tag's alternatives. */
public final class Applicability {
    private static final Map<String, Predicate<RadioDescription>> OPTIONS = options();

    private Applicability() {}

    static boolean inBand(Scenario scenario, RadioDescription radio) {
        return scenario.tags().alternatives("band").stream()
                .allMatch(any -> any.contains(radio.band().id()));
    }

    /** Why the radio file, or its edition, rules the scenario out, if it does. */
    public static Optional<String> exclusion(Scenario scenario, RadioDescription radio) {
        Tags tags = scenario.tags();
        Edition edition = radio.edition();
        for (List<String> classes : tags.alternatives("class")) {
            Predicate<StationClass> meant =
                    station -> classes.contains(Plain.word(Inheritance.classFor(scenario, edition, station)));
            if (!meant.test(radio.stationClass())) {
                return Optional.of("it is for "
                        + describe(edition.classes().stream().filter(meant).toList(), edition) + ", not for "
                        + describe(List.of(radio.stationClass()), edition));
            }
        }
        if (radio.has(Option.RECEIVE_ONLY) && !tags.has("receive-only")) {
            return Optional.of("it needs a transmitter, and the radio is declared receive-only");
        }
        return tags.alternatives("option").stream()
                .filter(any -> any.stream()
                        .noneMatch(
                                name -> OPTIONS.getOrDefault(name, r -> false).test(radio)))
                .findFirst()
                .map(any -> "the radio file does not declare " + String.join(" or ", any))
                .or(() -> Inheritance.omission(scenario, radio));
    }

    /** The values that no radio can have. Left in, each would silently drop the scenario. */
    static List<String> mistakes(Tags tags) {
        List<String> mistakes = new ArrayList<>();
        check(tags, "band", Arrays.stream(Band.values()).map(Band::id).toList(), mistakes);
        check(tags, "edition", Arrays.stream(Edition.values()).map(Edition::id).toList(), mistakes);
        check(
                tags,
                "class",
                Arrays.stream(StationClass.values()).map(Plain::word).toList(),
                mistakes);
        check(tags, "option", List.copyOf(OPTIONS.keySet()), mistakes);
        return mistakes;
    }

    private static void check(Tags tags, String key, List<String> known, List<String> mistakes) {
        tags.alternatives(key).stream()
                .flatMap(List::stream)
                .filter(value -> !known.contains(value))
                .forEach(value -> mistakes.add(
                        "there is no " + key + " \"" + value + "\"; @" + key + ": takes " + String.join(", ", known)));
    }

    private static String describe(List<StationClass> classes, Edition edition) {
        List<String> ships = classes.stream()
                .filter(station -> station != StationClass.COAST)
                .map(edition::nameOf)
                .toList();
        boolean coast = classes.contains(StationClass.COAST);
        if (ships.isEmpty()) {
            return coast ? "coast stations" : "a class of another edition";
        }
        return "class " + String.join(", ", ships) + (coast ? " and coast stations" : "");
    }

    private static Map<String, Predicate<RadioDescription>> options() {
        Map<String, Predicate<RadioDescription>> options = new LinkedHashMap<>();
        for (Option option : Option.values()) {
            options.put(Plain.word(option), radio -> radio.has(option));
        }
        options.put("3-w-or-more", radio -> !radio.has(Option.BELOW_3_W));
        options.put("groups", radio -> !radio.groups().isEmpty());
        options.put("reports", radio -> !radio.reports().isEmpty());
        options.put("follows-calls", radio -> radio.band() == Band.HF || radio.has(Option.CHANNEL_SWITCHING));
        for (long hertz : FrequencyPlan.distress(Band.HF)) {
            options.put(
                    "watch-" + Plain.kilohertz(hertz), radio -> radio.watch().contains(hertz));
        }
        options.put("position-input", radio -> !radio.positionInput().isEmpty());
        for (PositionSentence sentence : PositionSentence.values()) {
            options.put(Plain.word(sentence), radio -> radio.positionInput().contains(sentence));
        }
        return options;
    }
}
