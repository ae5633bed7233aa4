package dsc.bench.wiring;

import dsc.bench.files.TomlSection;
import dsc.bench.io.Endpoint;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.RadioLink;
import dsc.bench.lockstep.LockStepLink;
import dsc.bench.lockstep.Peer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program at the end of the lock-step stream.
 *
 * @param command how the harness starts it; empty if it runs by itself
 * @param endpoint where it is met over TCP, if it does
 */
record LockStepWiring(
        List<String> command,
        Path folder,
        @Nullable Endpoint endpoint,
        boolean harnessListens,
        double startS,
        double timeoutS)
        implements Wiring {

    static LockStepWiring read(TomlSection top, Path folder) {
        TomlSection section = top.section("lockstep", "command", "connect", "listen", "start_s", "timeout_s");
        if (Stream.of("command", "connect", "listen").filter(section::has).count() != 1) {
            throw top.error("lockstep", "give exactly one of command, connect and listen");
        }
        boolean listens = section.has("listen");
        return new LockStepWiring(
                section.has("command") ? BenchKeys.command(section, folder) : List.of(),
                folder,
                section.parsed(listens ? "listen" : "connect", Endpoint::parse).orElse(null),
                listens,
                section.number("start_s", 0.1, BenchKeys.LONGEST_WAIT_S).orElse(30.0),
                section.number("timeout_s", 0.1, BenchKeys.LONGEST_WAIT_S).orElse(10.0));
    }

    @Override
    public boolean radiates() {
        return false;
    }

    @Override
    public LinkTraits plannedTraits() {
        return LockStepLink.bestTraits();
    }

    @Override
    public List<Detail> details() {
        String how = endpoint == null ? String.join(" ", command) : "TCP " + endpoint;
        return List.of(new Detail("Link", "lock-step stream, in simulated time"), new Detail("Program", how));
    }

    @Override
    public RadioLink open(Benches.Opening opening) {
        // Nobody may be there to start a TCP peer again, so it is not waited for as long.
        double patienceS = opening.again ? timeoutS : startS;
        Peer peer = endpoint == null
                ? Peer.start(command, folder)
                : harnessListens
                        ? Peer.accept(
                                endpoint, patienceS, at -> opening.progress.println("Waiting for the radio on " + at))
                        : Peer.connect(endpoint, patienceS);
        return new LockStepLink(peer, startS, timeoutS);
    }
}
