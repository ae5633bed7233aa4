package dsc.cli.list;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.wiring.AttachedDevice;
import dsc.cli.command.Exit;
import dsc.cli.print.OutputFormat;
import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import dsc.simulator.fault.Fault;
import dsc.simulator.fault.Faults;
import dsc.simulator.style.Style;
import dsc.simulator.style.Styles;
import dsc.steps.runner.StepVocabulary;
import dsc.steps.runner.StepVocabulary.Phrase;
import dsc.steps.runner.suite.Applicability;
import dsc.steps.runner.suite.ClauseCitation;
import dsc.steps.runner.suite.Coverage;
import dsc.steps.runner.suite.Scenario;
import dsc.steps.runner.suite.Selection;
import dsc.steps.runner.suite.Suite;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dsc list}. */
@Command(
        name = "list",
        sortOptions = false,
        description =
                "List the built-in radios, the scenarios, the simulator's faults and styles, the step phrases, the coverage of the requirements, or this computer's sound cards, serial ports and SDRs.",
        footer = {
            "",
            "Examples:",
            "  dsc list radios",
            "  dsc list scenarios --radio vhf-class-d --tags DSC-ALERT --format json"
        })
@SuppressWarnings("NullAway.Init")
public final class ListCommand implements Callable<Integer> {
    private enum Topic {
        RADIOS,
        SCENARIOS,
        FAULTS,
        STYLES,
        STEPS,
        COVERAGE,
        DEVICES;

        @Override
        public String toString() {
            return Plain.word(this);
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "WHAT", description = "One of: ${COMPLETION-CANDIDATES}.")
    private Topic topic;

    @Option(
            names = "--radio",
            paramLabel = "R",
            description = "Only what is for this radio file or built-in radio. Default: all.")
    private @Nullable String radioName;

    @Option(
            names = "--edition",
            paramLabel = "E",
            description = "Only what is for the built-in radios of this edition, by its own clause numbers.")
    private @Nullable String editionName;

    @Option(names = "--tags", paramLabel = "EXPR", description = "Only the scenarios that dsc run --tags would select.")
    private String tags = "";

    @Option(
            names = "--features",
            paramLabel = "DIR",
            description = "The scenarios in this folder instead of the published ones.")
    private @Nullable Path features;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json (one object a line) or csv.")
    private OutputFormat format = OutputFormat.TEXT;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        if (editionName != null && (radioName != null || Edition.of(editionName).isEmpty())) {
            throw new InputException(
                    radioName != null
                            ? "a radio has its edition, so give --radio or --edition"
                            : "there is no edition " + Spelling.quoted(editionName) + "; "
                                    + Spelling.hint(
                                            editionName,
                                            Stream.of(Edition.values())
                                                    .map(Edition::id)
                                                    .toList()));
        }
        RadioFile file = radioName == null ? null : RadioFile.load(radioName);
        RadioDescription radio = file == null ? null : file.description();
        switch (topic) {
            case RADIOS -> radios(out, file);
            case SCENARIOS -> scenarios(out, radio);
            case FAULTS -> faults(out, radio);
            case STYLES -> styles(out, radio);
            case STEPS -> steps(out);
            case COVERAGE -> coverage(out, radio);
            case DEVICES -> devices(out);
        }
        return Exit.PASSED;
    }

    private void radios(PrintWriter out, @Nullable RadioFile only) {
        new Listing<>(
                        only == null
                                ? RadioFile.BUILT_IN.stream()
                                        .map(RadioFile::load)
                                        .filter(file -> ofChosenEdition(file.description()))
                                        .toList()
                                : List.of(only))
                .text("name", RadioFile::source)
                .text("band", file -> file.description().band().id())
                .text("class", file -> file.description().className())
                .text("edition", file -> file.description().edition().id())
                .text("mmsi", file -> file.description().mmsi())
                .texts(
                        "options",
                        file -> file.description().options().stream()
                                .map(Plain::word)
                                .sorted()
                                .toList())
                .print(out, format, file -> {
                    RadioDescription radio = file.description();
                    return List.of(
                            file.source(),
                            radio.band().title(),
                            radio.className(),
                            radio.edition().id(),
                            radio.mmsi());
                });
    }

    private void scenarios(PrintWriter out, @Nullable RadioDescription radio) {
        Function<Scenario, String> excluded = scenario ->
                radio == null ? "" : Applicability.exclusion(scenario, radio).orElse("");
        new Listing<>(selected(radio))
                .text("id", Scenario::id)
                .text("title", Scenario::title)
                .text("feature", Scenario::feature)
                .text("place", Scenario::place)
                .texts("clauses", scenario -> scenario.tags().clauses())
                .texts("covers", scenario -> scenario.tags().covers())
                .texts("tags", scenario -> scenario.tags().all())
                .flag("advisory", scenario -> scenario.tags().advisory())
                .text("not_applicable", excluded)
                .print(
                        out,
                        format,
                        scenario -> List.of(
                                scenario.id(),
                                scenario.title() + (excluded.apply(scenario).isEmpty() ? "" : " (not applicable)")));
    }

    private void faults(PrintWriter out, @Nullable RadioDescription radio) {
        new Listing<>(Faults.all().stream()
                        .filter(fault -> radio == null || showsOnTheLikeOf(fault, radio))
                        .filter(fault -> editionName == null
                                || ofChosenEdition(RadioFile.load(fault.radio()).description()))
                        .toList())
                .text("name", Fault::name)
                .text("radio", Fault::radio)
                .text("clause", fault -> ClauseCitation.cite(fault.clause()))
                .text("description", Fault::description)
                .flag("needs_history", Fault::needsHistory)
                .print(
                        out,
                        format,
                        fault -> List.of(
                                fault.name(),
                                fault.radio(),
                                ClauseCitation.cite(fault.clause()),
                                fault.description() + (fault.needsHistory() ? " (for dsc soak)" : "")));
    }

    private void styles(PrintWriter out, @Nullable RadioDescription radio) {
        new Listing<>(radio == null ? Styles.all() : Styles.fitting(radio))
                .text("name", Style::name)
                .text("radio", Style::radio)
                .text("clause", style -> ClauseCitation.cite(style.clause()))
                .text("description", Style::description)
                .flag("leaves_out", Style::leavesOut)
                .print(
                        out,
                        format,
                        style -> List.of(
                                style.name(), style.radio(), ClauseCitation.cite(style.clause()), style.description()));
    }

    private static boolean showsOnTheLikeOf(Fault fault, RadioDescription radio) {
        RadioDescription own = RadioFile.load(fault.radio()).description();
        return own.band() == radio.band()
                && own.edition() == radio.edition()
                && own.stationClass() == radio.stationClass();
    }

    private void steps(PrintWriter out) {
        List<Phrase> phrases = new StepVocabulary().phrases();
        if (format == OutputFormat.TEXT) {
            phrases.forEach(
                    phrase -> out.printf("%s%n    %s %s%n", phrase.pattern(), phrase.keyword(), phrase.example()));
            return;
        }
        new Listing<>(phrases)
                .text("keyword", Phrase::keyword)
                .text("phrase", Phrase::pattern)
                .text("example", Phrase::example)
                .print(out, format, phrase -> List.of());
    }

    private void coverage(PrintWriter out, @Nullable RadioDescription radio) {
        List<RadioDescription> radios = chosen(radio);
        new Listing<>(
                        radios.isEmpty()
                                ? Coverage.of(selected(null))
                                : Coverage.of(suite(), new Selection(tags), radios))
                .text("id", Coverage::id)
                .text("clause", Coverage::clause)
                .text("requirement", Coverage::requirement)
                .texts("scenarios", Coverage::scenarios)
                .text("why_none", line -> line.scenarios().isEmpty() ? whyNone(line) : "")
                .print(
                        out,
                        format,
                        line -> List.of(
                                line.id(),
                                line.clause(),
                                line.scenarios().isEmpty()
                                        ? "none: " + whyNone(line)
                                        : line.scenarios().stream()
                                                .map(Scenario::outlineOf)
                                                .distinct()
                                                .collect(Collectors.joining(" "))));
    }

    private String whyNone(Coverage line) {
        boolean narrowed = radioName != null || features != null || !tags.isEmpty();
        return !line.gap() ? line.whyNone() : narrowed ? "none of the chosen scenarios tries it" : "no reason is given";
    }

    private void devices(PrintWriter out) {
        List<AttachedDevice> devices = AttachedDevice.all(spec.commandLine().getErr()::println);
        if (devices.isEmpty()) {
            spec.commandLine().getErr().println("This computer has no sound card and no serial port");
        }
        new Listing<>(devices)
                .text("kind", device -> Plain.word(device.kind()))
                .text("name", AttachedDevice::name)
                .text("description", AttachedDevice::description)
                .print(out, format, device -> List.of(Plain.word(device.kind()), device.name(), device.description()));
    }

    private List<Scenario> selected(@Nullable RadioDescription radio) {
        List<RadioDescription> radios = chosen(radio);
        if (radios.isEmpty()) {
            return new Selection(tags).from(suite().scenarios());
        }
        Map<String, Scenario> byId = new LinkedHashMap<>();
        Suite suite = suite();
        radios.forEach(one -> suite.scenariosFor(one).forEach(scenario -> byId.putIfAbsent(scenario.id(), scenario)));
        return new Selection(tags).from(List.copyOf(byId.values()));
    }

    private Suite suite() {
        return features == null ? Suite.published() : Suite.read(features);
    }

    /** The radio that was named, or the built-in ones of the edition that was named, or none. */
    private List<RadioDescription> chosen(@Nullable RadioDescription radio) {
        if (radio != null || editionName == null) {
            return Stream.ofNullable(radio).toList();
        }
        return RadioFile.BUILT_IN.stream()
                .map(name -> RadioFile.load(name).description())
                .filter(this::ofChosenEdition)
                .toList();
    }

    private boolean ofChosenEdition(RadioDescription radio) {
        return editionName == null || radio.edition().id().equalsIgnoreCase(editionName);
    }
}
