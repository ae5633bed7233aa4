package dsc.bench.wiring;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.bench.link.LinkTraits;
import dsc.protocol.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * How a radio is wired up, and by whom. Reading one opens no device and runs no command.
 *
 * @param source the file, as text
 * @param folder where its relative paths start, and where its commands run
 * @param closedPath the laboratory declares that no antenna is connected
 */
public record BenchFile(
        TextFile source,
        Path folder,
        String name,
        Wiring wiring,
        boolean closedPath,
        ControlsDriver controls,
        ReportDetails paperwork) {

    public static BenchFile read(Path path) {
        return BenchKeys.read(
                TextFile.read(path, TomlFile.MAX_BYTES),
                Objects.requireNonNull(path.toAbsolutePath().getParent()));
    }

    /** A commented file to start from, in which the RF path is not declared closed. */
    public static String template() {
        return TextFile.builtIn("/dsc/fixtures/benches/template.toml").text();
    }

    /** The same for an SDR. */
    public static String sdrTemplate() {
        String other = template();
        return TextFile.builtIn("/dsc/fixtures/benches/sdr.toml").text() + "\n"
                + other.substring(other.indexOf("# The rest goes into the report"));
    }

    public LinkTraits plannedTraits() {
        return wiring.plannedTraits();
    }

    /** @throws InputException if the wiring can radiate, and its RF path is not declared closed */
    public void requireClosedPath() {
        if (wiring.radiates() && !closedPath) {
            throw new InputException(source.name() + ": the RF path is not declared closed, so nothing was run or"
                    + " transmitted. The tests send real distress alerts. Connect every antenna socket by cable to an"
                    + " attenuator or dummy load, then set closed_path = true in [rf].");
        }
    }

    /** Why the bench will not be opened though its file can be read: the cause, a semicolon and the remedy. */
    public Optional<String> refusal() {
        return wiring instanceof SoundCardWiring card && card.tuning() instanceof SoundCardWiring.FsiWithoutPort
                ? Optional.of("tuning.port is missing, and on the port in [serial] FSI would tune the radio under test;"
                        + " set tuning.port to the port of the bench's own transceiver")
                : Optional.empty();
    }

    /** The wiring in words, for a report. */
    public List<Wiring.Detail> details() {
        List<Wiring.Detail> details = new ArrayList<>(wiring.details());
        if (wiring.radiates()) {
            details.add(new Wiring.Detail("RF path", closedPath ? "declared closed" : "not declared closed"));
        }
        return details;
    }
}
