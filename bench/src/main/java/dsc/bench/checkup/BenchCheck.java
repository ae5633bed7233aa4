package dsc.bench.checkup;

import dsc.bench.BenchSession;
import dsc.bench.control.Key;
import dsc.bench.control.Request;
import dsc.bench.control.SentenceControls;
import dsc.bench.io.BenchException;
import dsc.bench.io.Glitch;
import dsc.bench.io.Threads;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.CallKind;
import dsc.bench.radio.RadioDescription;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.bench.sound.AudioLevel;
import dsc.bench.sound.AudioPathFaults;
import dsc.bench.sound.CardCapture;
import dsc.bench.wiring.BenchFile;
import dsc.bench.wiring.Benches;
import dsc.bench.wiring.ControlsDriver;
import dsc.bench.wiring.OpenDevices;
import dsc.bench.wiring.SdrWiring;
import dsc.bench.wiring.SoundCardWiring;
import dsc.bench.wiring.Wiring;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The trials of a bench, in order. On hardware it only listens, unless the RF path is declared closed. */
public final class BenchCheck {
    private static final int LISTENING_S = 3;
    static final String DROPS = "dropped samples";
    private static final BenchFinding OPEN_PATH = BenchFinding.mend(
            "RF path",
            "not declared closed, so nothing was transmitted",
            "connect every antenna socket to an attenuator or dummy load, then set closed_path = true in [rf]");

    private final BenchFile file;
    private final RadioDescription radio;
    private final Consumer<BenchFinding> findings;

    public BenchCheck(BenchFile file, RadioDescription radio, Consumer<BenchFinding> findings) {
        this.file = file;
        this.radio = radio;
        this.findings = findings;
    }

    public void run(PrintWriter progress) {
        if (file.wiring() instanceof Wiring.Simulator) {
            throw new InputException(
                    file.source().name() + ": its link is the simulator, so there is nothing to check");
        }
        if (file.wiring() instanceof SoundCardWiring hardware) {
            boolean hears = listen(hardware);
            findings.accept(clock(hardware.clockPpm()));
            file.refusal().ifPresent(cause -> findings.accept(BenchFinding.broken("tuning", cause)));
            if (!hears || !file.closedPath() || file.refusal().isPresent()) {
                listenToPort(hardware);
                if (!file.closedPath()) {
                    findings.accept(OPEN_PATH);
                }
                return;
            }
        }
        if (file.wiring() instanceof SdrWiring wiring && !tryReceiver(wiring)) {
            return;
        }
        try (RadioLink link = Benches.link(file, radio.band(), progress)) {
            findings.accept(BenchFinding.ok("link", words(link.traits())));
            call(link);
        } catch (BenchException e) {
            findings.accept(BenchFinding.broken(
                    e instanceof Glitch && file.wiring() instanceof SoundCardWiring ? "sound card" : "link", e));
        }
    }

    /** Tells whether a test call can follow. */
    private boolean tryReceiver(SdrWiring wiring) {
        SdrCheck sdr = new SdrCheck(wiring, radio.band(), findings);
        boolean hears = sdr.listen();
        sdr.calibrations();
        if (!file.closedPath()) {
            findings.accept(OPEN_PATH);
        } else if (!wiring.transmits()) {
            findings.accept(BenchFinding.untried(
                    "test call",
                    "the SDR only receives",
                    "run a scenario in which the radio calls, such as DSC-MOD-004"));
        }
        boolean calls = hears && file.closedPath() && wiring.transmits();
        PortSettings serial = wiring.serial();
        if (!calls && serial != null) {
            listenToPort(serial::open);
        }
        return calls;
    }

    private static BenchFinding clock(@Nullable Measurement ppm) {
        return ppm == null
                ? BenchFinding.untried(
                        "clock", "not calibrated, so the 30 ppm limit is NOT_RUN", "run dsc bench calibrate")
                : BenchFinding.ok("clock", "calibrated to " + Plain.number(ppm.uncertainty()) + " ppm");
    }

    /** Tells whether the input works at all. */
    private boolean listen(SoundCardWiring hardware) {
        try (OpenDevices equipment = new OpenDevices(hardware)) {
            CardCapture capture = equipment.capture();
            capture.forget();
            List<short[]> ticks = new ArrayList<>();
            while (ticks.size() < LISTENING_S * RadioLink.TICKS_PER_SECOND) {
                ticks.add(capture.next().samples());
            }
            findings.accept(LevelCheck.atRest(AudioLevel.of(ticks), hardware.sound()));
            capture.confirm();
            findings.accept(BenchFinding.ok(DROPS, "none in " + LISTENING_S + " s of listening"));
            return true;
        } catch (BenchException e) {
            findings.accept(BenchFinding.broken(e instanceof Glitch ? DROPS : "sound input", e));
            return e instanceof Glitch;
        }
    }

    private void listenToPort(SoundCardWiring hardware) {
        PortSettings serial = hardware.serial();
        if (serial == null) {
            return;
        }
        if (hardware.keyOn(serial).isPresent()) {
            findings.accept(BenchFinding.untried(
                    SerialCheck.ITEM, "opening the port could key the transmitter", "mend the rest first"));
            return;
        }
        listenToPort(serial::open);
    }

    private void listenToPort(Supplier<Port> opener) {
        try (Port port = opener.get()) {
            Threads.sleep(LISTENING_S * 1000L);

            findings.accept(
                    SerialCheck.of(port.receivedBy(Threads.now()).lines().toList(), false));
        } catch (BenchException e) {
            findings.accept(BenchFinding.broken(SerialCheck.ITEM, e));
        }
    }

    private void call(RadioLink link) {
        boolean sentences = file.controls().kind() == ControlsDriver.Kind.SENTENCES;
        BenchSession session = new BenchSession(link, radio.band(), new SentenceControls());
        boolean obeys = sentences && reset(session);
        if (file.wiring() instanceof SdrWiring) {
            session.askForIq();
        }
        TestCallCheck call = new TestCallCheck(session, radio);
        BenchFinding answer = call.answer();
        findings.accept(answer);
        if (file.wiring() instanceof SoundCardWiring hardware) {
            call.audio(hardware.sound()).forEach(findings);
        } else if (file.wiring() instanceof SdrWiring wiring) {
            new SdrCheck(wiring, radio.band(), findings).afterCall(session);
        }
        if (obeys) {
            reset(session);
        }
        if (link.traits().can(LinkTraits.Ability.SERIAL)) {

            findings.accept(SerialCheck.of(
                    session.linesFromRadio(),
                    answer.status() == BenchFinding.Status.OK && radio.reports().contains(CallKind.TEST)));
        }
        link.confirm();
        AudioPathFaults.splice(session, radio.band())
                .ifPresent(cause -> findings.accept(BenchFinding.mend(
                        DROPS, "the call came back with a break in it", "close other programs, or try another card")));
    }

    private boolean reset(BenchSession session) {
        try {
            session.ask(new Request.Press(Key.RESET));
            return true;
        } catch (BenchException e) {
            findings.accept(BenchFinding.broken("controls", e));
            return false;
        }
    }

    private static String words(LinkTraits traits) {
        List<String> abilities =
                traits.abilities().stream().sorted().map(Plain::word).toList();
        return traits.sampleRate() + " Hz" + (abilities.isEmpty() ? "" : "; " + String.join(", ", abilities));
    }
}
