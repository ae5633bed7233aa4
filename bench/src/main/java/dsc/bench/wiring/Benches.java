package dsc.bench.wiring;

import dsc.bench.browser.BrowserConsole;
import dsc.bench.control.CommandControls;
import dsc.bench.control.Controls;
import dsc.bench.control.SentenceControls;
import dsc.bench.link.RadioLink;
import dsc.bench.operator.OperatorControls;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.InputException;
import java.io.PrintWriter;
import java.time.Duration;

/** Opens what a bench file describes. */
public final class Benches {
    /** Leave to open a wiring, which cannot be made outside this class. */
    public static final class Opening {
        final Band band;
        final PrintWriter progress;
        final boolean again;

        private Opening(Band band, PrintWriter progress, boolean again) {
            this.band = band;
            this.progress = progress;
            this.again = again;
        }
    }

    private Benches() {}

    /**
     * The link to the radio, for a whole run. A file for the simulator has none to open.
     *
     * @throws InputException before any device is opened, if a real RF path is not declared closed or the file has a
     *     {@link BenchFile#refusal}
     * @throws dsc.bench.io.BenchException if a device or program cannot be reached
     */
    public static RadioLink link(BenchFile file, Band band, PrintWriter progress) {
        file.requireClosedPath();
        file.refusal().ifPresent(cause -> {
            throw new InputException(file.source().name() + ": " + cause);
        });
        Wiring wiring = file.wiring();
        return new ReopeningLink(
                wiring.open(new Opening(band, progress, false)), () -> wiring.open(new Opening(band, progress, true)));
    }

    /** The driver for the radio's keys and display, for a whole run. Its console must be closed. */
    public static Controls controls(BenchFile file, RadioDescription radio, PrintWriter prompts) {
        ControlsDriver driver = file.controls();
        return switch (driver.kind()) {
            case OPERATOR -> OperatorControls.onTerminal(radio, driver.lacks(), prompts);
            case BROWSER -> OperatorControls.on(new BrowserConsole(driver.listen(), prompts), radio, driver.lacks());
            case SENTENCES -> new SentenceControls();
            case COMMAND ->
                new CommandControls(
                        driver.command(), file.folder(), Duration.ofMillis(Math.round(driver.timeoutS() * 1000)));
            case NONE -> Controls.NONE;
        };
    }
}
