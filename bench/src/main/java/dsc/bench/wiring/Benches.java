package dsc.bench.wiring;

import dsc.bench.control.CommandControls;
import dsc.bench.control.Controls;
import dsc.bench.control.SentenceControls;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepLink;
import dsc.bench.lockstep.Peer;
import dsc.bench.lockstep.ProgramPeer;
import dsc.bench.lockstep.TcpPeer;
import dsc.bench.operator.OperatorControls;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import java.io.PrintWriter;
import java.time.Duration;

/** Opens what a bench file describes. */
public final class Benches {
    private Benches() {}

    /**
     * The link to the radio, for a whole run. A file for the simulator has none to open.
     *
     * @throws dsc.protocol.InputException before any device is opened, unless a real RF path is declared closed
     * @throws dsc.bench.io.BenchException if a device or program cannot be reached
     */
    public static RadioLink link(BenchFile file, Band band, PrintWriter progress) {
        file.requireClosedPath();
        if (file.wiring() instanceof SoundCardWiring hardware) {
            WarmUp.hold(band, hardware.sound().sampleRate());
            return new ReopeningLink(OpenDevices.link(hardware, band), () -> OpenDevices.link(hardware, band));
        }
        if (file.wiring() instanceof Wiring.LockStep stream) {
            return new ReopeningLink(
                    lockStep(file, stream, stream.startS(), progress),
                    // Nobody may be there to start a TCP peer again, so it is not waited for as long.
                    () -> lockStep(file, stream, stream.timeoutS(), progress));
        }
        throw new IllegalArgumentException("the simulator is not reached through a bench");
    }

    /** The driver for the radio's keys and display, for a whole run. It opens nothing. */
    public static Controls controls(BenchFile file, RadioDescription radio, PrintWriter prompts) {
        ControlsDriver driver = file.controls();
        return switch (driver.kind()) {
            case OPERATOR -> OperatorControls.onTerminal(radio, prompts);
            case SENTENCES -> new SentenceControls();
            case COMMAND ->
                new CommandControls(
                        driver.command(), file.folder(), Duration.ofMillis(Math.round(driver.timeoutS() * 1000)));
            case NONE -> Controls.NONE;
        };
    }

    private static RadioLink lockStep(BenchFile file, Wiring.LockStep stream, double patienceS, PrintWriter progress) {
        Peer peer;
        if (stream.reach() instanceof Wiring.Tcp tcp) {
            peer = tcp.harnessListens()
                    ? TcpPeer.accept(
                            tcp.endpoint(), patienceS, at -> progress.println("Waiting for the radio on " + at))
                    : TcpPeer.to(tcp.endpoint(), patienceS);
        } else {
            peer = ProgramPeer.start(((Wiring.Start) stream.reach()).command(), file.folder());
        }
        return new LockStepLink(peer, stream.startS(), stream.timeoutS());
    }
}
