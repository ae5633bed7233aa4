package dsc.steps.runner;

import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Fact;
import dsc.evidence.Run;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.Json;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import dsc.protocol.text.Plain;
import dsc.steps.runner.suite.FeatureFile;
import dsc.steps.runner.suite.Suite;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The radio file and the features of a run. Its folder keeps them, so that it needs nothing else. */
public record RunInputs(RadioFile radio, Suite suite) {
    /** The name of the bench file among a run's inputs. */
    public static final String BENCH = "bench.toml";

    private static final String RADIO = "radio.toml";
    private static final String FEATURES = "features/";

    public static RadioFile radioOf(RunFolder folder) {
        return RadioFile.parse(folder.dir() + "/inputs/" + RADIO, stored(folder, RADIO));
    }

    public static Suite suiteOf(RunFolder folder) {
        return Suite.stored(folder.inputs().stream()
                .filter(name -> name.startsWith(FEATURES))
                .map(name -> new FeatureFile(
                        name.substring(FEATURES.length()), new String(stored(folder, name), StandardCharsets.UTF_8))));
    }

    public void storeIn(RunWriter writer) {
        writer.storeInput(RADIO, utf8(radio.text()));
        suite.files().forEach(file -> writer.storeInput(FEATURES + file.name(), utf8(file.text())));
    }

    /** The declaration as the reports print it. */
    public DeclaredRadio declared() {
        RadioDescription declared = radio.description();
        List<Fact> details = Stream.of(
                        new Fact("Maker", declared.maker()),
                        new Fact("Serial number", declared.serialNumber()),
                        new Fact("Groups", String.join(", ", declared.groups())),
                        new Fact("Optional functions", words(declared.options())),
                        new Fact("Calls reported on the serial port", words(declared.reports())),
                        new Fact("Calls acknowledged automatically", words(declared.automatic())),
                        new Fact("Position input", words(declared.positionInput())),
                        new Fact("Time allowed for an answer", declared.answerWaitS() + " s"))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
        return new DeclaredRadio(
                declared.name(),
                declared.firmware(),
                declared.band().title(),
                declared.className(),
                declared.edition().title(),
                declared.mmsi(),
                details);
    }

    /** The radio's is of what the file declares, so that a new comment does not make it another radio. */
    public Run.Fingerprints fingerprints() {
        return new Run.Fingerprints(fingerprint(declared()), suite.fingerprint());
    }

    public static String fingerprint(DeclaredRadio radio) {
        return DigestUtils.sha256Hex(Json.compact(radio));
    }

    private static String words(Collection<? extends Enum<?>> constants) {
        return constants.stream().map(Plain::word).sorted().collect(Collectors.joining(", "));
    }

    private static byte[] stored(RunFolder folder, String name) {
        return folder.input(name)
                .orElseThrow(() -> new RunFolderException(folder.dir() + ": its copy of " + name + " is missing"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
