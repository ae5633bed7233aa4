package dsc.bench.wiring;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.bench.link.LinkTraits;
import dsc.bench.lockstep.LockStepLink;
import dsc.protocol.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/**
 * How a radio is wired up, and by whom. Reading one opens no device and runs no command.
 *
 * @param source the file, as text
 * @param folder where its relative paths start, and where its commands run
 */
public record BenchFile(
        TextFile source, Path folder, String name, Wiring wiring, ControlsDriver controls, ReportDetails paperwork) {

    public static BenchFile read(Path path) {
        return parse(
                TomlFile.read(path),
                Objects.requireNonNull(path.toAbsolutePath().getParent()));
    }

    public static BenchFile parse(TextFile source, Path folder) {
        return BenchKeys.read(source, folder);
    }

    /** A commented file to start from, in which the RF path is not declared closed. */
    public static String template() {
        try (InputStream in = BenchFile.class.getResourceAsStream("/dsc/fixtures/benches/template.toml")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the link will be able to show, for a plan. A program may turn out to offer less. */
    public LinkTraits plannedTraits() {
        return wiring instanceof SoundCardWiring hardware ? hardware.traits() : LockStepLink.bestTraits();
    }

    /** @throws InputException on hardware whose RF path is not declared closed */
    public void requireClosedPath() {
        if (wiring instanceof SoundCardWiring hardware && !hardware.rf().closedPath()) {
            throw new InputException(source.name() + ": the RF path is not declared closed, so nothing was run or"
                    + " transmitted. The tests send real distress alerts. Connect every antenna socket by cable to an"
                    + " attenuator or dummy load, then set closed_path = true in [rf].");
        }
    }
}
