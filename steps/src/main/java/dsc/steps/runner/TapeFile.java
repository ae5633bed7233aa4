package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.bench.control.Reply;
import dsc.bench.control.SentenceControls;
import dsc.bench.link.LinkTraits;
import dsc.evidence.folder.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * All that came from the radio and its operator in one scenario, as it is stored beside the result.
 *
 * @param link what the bench could do; null if it never got to the radio
 * @param ticks the length of the scenario, in ticks of 10 ms
 * @param sentences the controls were worked by control sentences, so their answers are in {@code serial}
 * @param breakdown how the bench broke; empty if it did not
 */
record TapeFile(
        int format,
        @Nullable LinkTraits link,
        long ticks,
        List<StoredAudio.Piece> bursts,
        List<SessionTape.Bytes> serial,
        boolean sentences,
        List<Answer> answers,
        String breakdown) {
    static final String FILE = "tape.json";
    static final int FORMAT = 1;

    /** A reply from the controls, and how long it took. */
    record Answer(String request, StoredReply reply, long ticks) {}

    record StoredReply(Reply.Status status, String value, int retries) {}

    static TapeFile of(BenchSession session, SessionTape tape, StoredAudio audio, String breakdown) {
        LinkTraits link = session.traits();
        return new TapeFile(
                FORMAT,
                new LinkTraits(
                        link.sampleRate(),
                        new TreeSet<>(link.abilities()),
                        link.clockPpm(),
                        link.timingS(),
                        link.discriminatorHz()),
                tape.ticks(),
                audio.pieces(),
                tape.serial(),
                session.lines().stream()
                        .anyMatch(line -> !line.fromRadio() && line.text().startsWith("$" + SentenceControls.REQUEST)),
                tape.answers().stream()
                        .map(answer -> new Answer(
                                RequestWords.of(answer.request()),
                                new StoredReply(
                                        answer.reply().status(),
                                        answer.reply().text(),
                                        answer.reply().retries()),
                                answer.answeredTick() - answer.askedTick()))
                        .toList(),
                breakdown);
    }

    static TapeFile unconnected(String breakdown) {
        return new TapeFile(FORMAT, null, 0, List.of(), List.of(), false, List.of(), breakdown);
    }

    Map<String, byte[]> attachments() {
        return Map.of(FILE, Json.compact(this));
    }
}
