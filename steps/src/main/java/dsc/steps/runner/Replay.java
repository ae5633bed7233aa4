package dsc.steps.runner;

import dsc.bench.control.SentenceControls;
import dsc.bench.io.BenchException;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.evidence.Result;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.Json;
import dsc.evidence.folder.RunFolder;
import dsc.steps.runner.suite.Scenario;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Judges a stored run again, from what its radio and its operator did. It reads nothing but the folder. */
public final class Replay {
    private static final int LOWEST_RATE = 1000;
    private static final int HIGHEST_RATE = 1_000_000;

    /** Thirty days. It bounds the time that somebody else's folder can take. */
    private static final long MOST_TICKS = 30L * 24 * 3600 * RadioLink.TICKS_PER_SECOND;

    private final RunFolder folder;

    private final UnaryOperator<String> entries;

    /** @param entries gives the folder of the attempt to replay, for the id of a scenario */
    public Replay(RunFolder folder, UnaryOperator<String> entries) {
        this.folder = folder;
        this.entries = entries;
    }

    /** Hands over each result as it is earned now, on any thread. */
    public void run(RadioDescription radio, List<Scenario> scenarios, Consumer<Result> judged) {
        new Runner(radio, (scenario, seed) -> connect(scenario), folder.run().seed(), Runner.allCores())
                .run(
                        scenarios,
                        played -> judged.accept(
                                played.evidence(AudioStore::nameOf).result()));
    }

    /** Whether the recording says that the bench broke. What broke it is not on the recording. */
    public boolean benchBroke(String id) {
        try {
            return !recording(id).breakdown().isEmpty();
        } catch (RunFolderException e) {
            return false;
        }
    }

    private RadioConnector.Connection connect(Scenario scenario) {
        TapeFile recording = recording(scenario.id());
        TapeFile.Link link = recording.link();
        if (link == null || !recording.breakdown().isEmpty()) {
            throw new BenchException("the recording says that the bench broke: " + recording.breakdown());
        }
        int rate = link.sampleRate();
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE || rate % RadioLink.TICKS_PER_SECOND != 0) {
            throw new BenchException("the recording has a sample rate that no link has: " + rate + " Hz");
        }
        if (recording.ticks() > MOST_TICKS) {
            throw new BenchException("the recording is longer than the 30 days that can be replayed");
        }
        return new RadioConnector.Connection(
                new ReplayLink(recording, link.traits(), folder.audio()::read),
                recording.sentences() ? new SentenceControls() : new ReplayControls(recording));
    }

    private TapeFile recording(String id) {
        String name = entries.apply(id) + "/" + TapeFile.FILE;
        byte[] bytes = folder.file(name).orElseThrow(() -> new RunFolderException(name + " is missing"));
        TapeFile recording = Json.read(new ByteArrayInputStream(bytes), TapeFile.class, name);
        if (recording.format() < 1 || recording.format() > TapeFile.FORMAT) {
            throw new RunFolderException(
                    name + " has format " + recording.format() + ", which this version cannot read");
        }
        return recording;
    }
}
