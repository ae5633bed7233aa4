package dsc.bench.radio;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.bench.files.TomlSection;
import dsc.bench.radio.RadioDescription.Option;
import dsc.bench.radio.RadioDescription.PositionSentence;
import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Provision;
import dsc.protocol.StationClass;
import dsc.protocol.text.Plain;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads the keys of a radio file, and refuses a radio that cannot exist. */
final class RadioKeys {
    private static final int FORMAT = 1;
    private static final List<String> BANDS = List.of("vhf", "hf", "mf", "mf/hf");
    private static final double VHF_ANSWER_WAIT_S = 15;
    private static final double HF_ANSWER_WAIT_S = 35;
    private static final double LONGEST_ANSWER_WAIT_S = 180;

    private static final Set<StationClass> WITH_GNSS =
            Set.of(StationClass.D, StationClass.E, StationClass.H, StationClass.M);
    private static final Set<StationClass> FIXED_ON_SHIP =
            Set.of(StationClass.A, StationClass.B, StationClass.D, StationClass.E);
    private static final Set<StationClass> VHF_ONLY = Set.of(StationClass.D, StationClass.H, StationClass.M);
    private static final Set<CallKind> SELF_ANSWERED = Set.of(CallKind.TEST, CallKind.POLL, CallKind.POSITION_REQUEST);

    private RadioKeys() {}

    static RadioDescription read(TextFile file) {
        TomlSection keys = TomlFile.parse(
                file,
                FORMAT,
                "name",
                "maker",
                "serial_number",
                "firmware",
                "band",
                "class",
                "edition",
                "mmsi",
                "groups",
                "options",
                "reports",
                "automatic",
                "position_input",
                "watch",
                "answer_wait_s");
        String name = keys.text("name").orElseThrow(() -> keys.missing("name"));
        if (name.isEmpty()) {
            throw keys.error("name", "is empty; give the radio's type");
        }
        String bandName = keys.choice("band", BANDS, word -> word).orElseThrow(() -> keys.missing("band"));
        Band band = bandName.equals("vhf") ? Band.VHF : Band.HF;
        Edition edition =
                keys.choice("edition", List.of(Edition.values()), Edition::id).orElse(Edition.DEFAULT);
        StationClass stationClass = keys.choice("class", edition.classNames(), word -> word)
                .flatMap(edition::classNamed)
                .orElseThrow(() -> keys.missing("class"));
        checkClass(keys, stationClass, band, edition);
        Set<Option> options = options(keys, stationClass, band, edition);
        return new RadioDescription(
                name,
                keys.text("maker").orElse(""),
                keys.text("serial_number").orElse(""),
                keys.text("firmware").orElse(""),
                band,
                stationClass,
                edition,
                Identities.own(keys, stationClass),
                Identities.groups(keys, stationClass),
                options,
                kinds(keys, "reports"),
                automatic(keys, options, edition),
                positionInput(keys, stationClass),
                watch(keys, band, options),
                keys.number("answer_wait_s", 1, LONGEST_ANSWER_WAIT_S)
                        .orElse(band == Band.VHF ? VHF_ANSWER_WAIT_S : HF_ANSWER_WAIT_S));
    }

    private static void checkClass(TomlSection keys, StationClass stationClass, Band band, Edition edition) {
        String named = "class " + edition.nameOf(stationClass);
        if (!edition.classes().contains(stationClass)) {
            throw keys.error("class", edition.lacks(stationClass));
        }
        if (band == Band.HF && VHF_ONLY.contains(stationClass)) {
            throw keys.error("class", named + " is VHF equipment, but the band is MF/HF");
        }
        if (band == Band.VHF && stationClass == StationClass.E) {
            throw keys.error("class", named + " is MF/HF equipment, but the band is VHF");
        }
    }

    private static Set<Option> options(TomlSection keys, StationClass stationClass, Band band, Edition edition) {
        Set<Option> options = new TreeSet<>(keys.choices("options", Option.class));
        Option ofOtherBand = band == Band.VHF ? Option.HF : Option.CHANNEL_SWITCHING;
        if (options.contains(ofOtherBand)) {
            throw keys.error("options", Plain.word(ofOtherBand) + " is not a function of a radio on " + band.title());
        }
        if (stationClass == StationClass.B
                && options.contains(Option.HF)
                && edition.has(Provision.CLASS_B_ON_MF_ONLY)) {
            throw keys.error("options", "class B has MF and no HF");
        }
        if (options.contains(Option.RECEIVE_ONLY) && options.contains(Option.TEST_SIGNALS)) {
            throw keys.error("options", "a receive-only radio cannot send test signals");
        }
        if (WITH_GNSS.contains(stationClass) && edition.has(Provision.OWN_POSITION_RECEIVER)) {
            options.add(Option.INTERNAL_GNSS);
        }
        return Collections.unmodifiableSet(options);
    }

    private static Set<CallKind> automatic(TomlSection keys, Set<Option> options, Edition edition) {
        Set<CallKind> kinds = kinds(keys, "automatic");
        boolean accepts = edition.has(Provision.AUTOMATIC_ACCEPTANCE);
        if (!kinds.stream()
                .allMatch(kind -> SELF_ANSWERED.contains(kind) || (accepts && kind == CallKind.INDIVIDUAL))) {
            throw keys.error(
                    "automatic",
                    "only " + (accepts ? "individual, " : "") + "test, poll and position-request can be listed here");
        }
        if (!kinds.isEmpty() && options.contains(Option.RECEIVE_ONLY)) {
            throw keys.error("automatic", "a receive-only radio acknowledges nothing; leave this list empty");
        }
        return kinds;
    }

    private static List<PositionSentence> positionInput(TomlSection keys, StationClass stationClass) {
        if (!keys.has("position_input") && FIXED_ON_SHIP.contains(stationClass)) {
            return List.of(PositionSentence.RMC, PositionSentence.GGA);
        }
        return keys.choices("position_input", PositionSentence.class);
    }

    private static List<Long> watch(TomlSection keys, Band band, Set<Option> options) {
        List<Long> all = FrequencyPlan.distress(band);
        List<Long> covered = options.contains(Option.HF) ? all : all.subList(0, 1);
        if (!keys.has("watch")) {
            return covered;
        }
        List<Long> watched = keys.choices("watch", covered, Plain::kilohertz);
        if (!watched.contains(all.get(0))) {
            throw keys.error("watch", "must have " + Plain.kilohertz(all.get(0)) + ", on which the suite calls");
        }
        return watched;
    }

    /** The order of a set reaches reports, so it must be the same in every run. */
    private static Set<CallKind> kinds(TomlSection keys, String key) {
        return Collections.unmodifiableSet(new TreeSet<>(keys.choices(key, CallKind.class)));
    }
}
