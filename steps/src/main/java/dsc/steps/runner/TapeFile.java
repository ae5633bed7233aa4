package dsc.steps.runner;

import dsc.bench.BenchSession;
import dsc.bench.SessionTape;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.control.SentenceControls;
import dsc.bench.io.BenchException;
import dsc.bench.link.AirPath;
import dsc.bench.link.LevelRange;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.StepRevision;
import dsc.evidence.folder.Json;
import dsc.protocol.Band;
import dsc.protocol.Measurement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that came from the radio and its operator in one scenario, as it is stored beside the result. It holds no type
 * of the bench's, so that none of their names is part of the format.
 *
 * @param format 1 from release 1.0.0, which filed answers under {@link FirstTapeWords English}; 2 since
 * @param link what the bench could do; null if it never got to the radio
 * @param ticks the length of the scenario, in ticks of 10 ms
 * @param sentences the controls were worked by control sentences, so their answers are in {@code serial}
 * @param automatic a program worked the controls, and not a person; null in format 1
 * @param breakdown how the bench broke; empty if it did not
 */
record TapeFile(
        int format,
        @Nullable Link link,
        long ticks,
        List<StoredAudio.Piece> bursts,
        List<Bytes> serial,
        boolean sentences,
        @Nullable Boolean automatic,
        List<Answer> answers,
        String breakdown) {
    static final String FILE = "tape.json";

    /** How the steps worked when each format was written, from format 1 on. */
    private static final List<StepRevision> REVISIONS =
            List.of(StepRevision.R1_0, StepRevision.R1_1, StepRevision.R1_1_1);

    static final int FORMAT = REVISIONS.indexOf(StepRevision.LATEST) + 1;

    /** See {@link LinkTraits}. */
    record Link(
            int sampleRate,
            List<String> abilities,
            @Nullable Clock clockPpm,
            double timingS,
            @Nullable Double discriminatorHz,
            @Nullable Levels levels,
            @Nullable Equipment equipment) {
        static Link of(LinkTraits link) {

            return new Link(
                    link.sampleRate(),
                    link.abilities().stream().sorted().map(TapeFile::key).toList(),
                    Clock.of(link.clockPpm()),
                    link.timingS(),
                    link.discriminatorHz(),
                    link.levels() == null ? null : Levels.of(link.levels()),
                    Equipment.of(link.path()));
        }

        LinkTraits traits() {
            Measurement clock = Clock.measurement(clockPpm);
            return new LinkTraits(
                    sampleRate,
                    Arrays.stream(Ability.values())
                            .filter(one -> abilities.contains(key(one)))
                            .collect(Collectors.toSet()),
                    clock,
                    timingS,
                    discriminatorHz,
                    levels == null ? null : levels.range(),
                    equipment == null
                            ? AirPath.none(abilities.contains(key(Ability.KNOWS_FREQUENCY)), clock)
                            : equipment.path());
        }
    }

    /** A figure of the bench's clock or timing. */
    record Clock(double value, double uncertainty) {
        static @Nullable Clock of(@Nullable Measurement figure) {
            return figure == null ? null : new Clock(figure.value(), figure.uncertainty());
        }

        static @Nullable Measurement measurement(@Nullable Clock stored) {
            return stored == null ? null : new Measurement(stored.value, stored.uncertainty);
        }
    }

    /** See {@link AirPath}. */
    record Equipment(
            String hearing,
            boolean transmits,
            @Nullable Clock delayS,
            boolean tunedByClock,
            @Nullable Clock outputPpm) {
        static Equipment of(AirPath path) {
            return new Equipment(
                    key(path.hearing()),
                    path.transmits(),
                    Clock.of(path.delayS()),
                    path.tunedByClock(),
                    Clock.of(path.outputPpm()));
        }

        AirPath path() {
            AirPath.Hearing kind = Arrays.stream(AirPath.Hearing.values())
                    .filter(one -> key(one).equals(hearing))
                    .findFirst()
                    .orElseThrow(() -> new BenchException("the recording has a receiver that no bench has"));
            return new AirPath(kind, transmits, Clock.measurement(delayS), tunedByClock, Clock.measurement(outputPpm));
        }
    }

    /** See {@link LevelRange}. */
    record Levels(
            double lowestDbuv,
            double highestDbuv,
            double uncertaintyDb,
            List<Long> frequenciesHz,
            @Nullable SecondLevels unwanted) {
        static Levels of(LevelRange range) {
            LevelRange.Second second = range.unwanted();
            return new Levels(
                    range.lowestDbuv(),
                    range.highestDbuv(),
                    range.uncertaintyDb(),
                    range.frequenciesHz(),
                    second == null
                            ? null
                            : new SecondLevels(
                                    second.highestDbuv(), second.mostAboveWantedDb(), second.mostOffsetHz()));
        }

        LevelRange range() {
            return new LevelRange(
                    lowestDbuv,
                    highestDbuv,
                    uncertaintyDb,
                    frequenciesHz,
                    unwanted == null
                            ? null
                            : new LevelRange.Second(
                                    unwanted.highestDbuv, unwanted.mostAboveWantedDb, unwanted.mostOffsetHz));
        }
    }

    record SecondLevels(double highestDbuv, double mostAboveWantedDb, double mostOffsetHz) {}

    /** Serial bytes, one character each, from the block that ended at this tick. */
    record Bytes(long tick, String text) {}

    /** A reply from the controls under its request's {@link Request#key key}, and how long it took. */
    record Answer(String request, StoredReply reply, long ticks) {
        static Answer of(SessionTape.Answer answer) {
            Reply reply = answer.reply();
            return new Answer(
                    answer.request().key(),
                    new StoredReply(key(reply.status()), reply.text(), reply.retries()),
                    answer.answeredTick() - answer.askedTick());
        }

        Reply replyTo(Request asked, Band band) {
            Reply.Status status = Arrays.stream(Reply.Status.values())
                    .filter(one -> key(one).equals(reply.status()))
                    .findFirst()
                    .orElseThrow(() -> new BenchException("the recording has a reply that no controls give"));
            return Reply.of(asked, band, status, reply.value(), reply.retries());
        }
    }

    record StoredReply(String status, String value, int retries) {}

    static TapeFile of(BenchSession session, SessionTape tape, StoredAudio audio, String breakdown) {
        return new TapeFile(
                FORMAT,
                Link.of(session.traits()),
                tape.ticks(),
                audio.pieces(),
                tape.serial().stream()
                        .map(bytes -> new Bytes(bytes.tick(), bytes.text()))
                        .toList(),
                session.lines().stream()
                        .anyMatch(line -> !line.fromRadio() && line.text().startsWith("$" + SentenceControls.REQUEST)),
                session.automaticControls(),
                tape.answers().stream().map(Answer::of).toList(),
                breakdown);
    }

    static TapeFile unconnected(String breakdown) {
        return new TapeFile(FORMAT, null, 0, List.of(), List.of(), false, null, List.of(), breakdown);
    }

    StepRevision revision() {
        return REVISIONS.get(format - 1);
    }

    Map<String, byte[]> attachments() {
        return Map.of(FILE, Json.compact(this));
    }

    private static String key(Ability ability) {
        return switch (ability) {
            case REAL_TIME -> "REAL_TIME";
            case SERIAL -> "SERIAL";
            case TUNES -> "TUNES";
            case KNOWS_FREQUENCY -> "KNOWS_FREQUENCY";
            case CARRIER -> "CARRIER";
            case EXACT_TUNING -> "EXACT_TUNING";
            case IQ -> "IQ";
        };
    }

    private static String key(AirPath.Hearing hearing) {
        return switch (hearing) {
            case EVERYWHERE -> "EVERYWHERE";
            case UNKNOWN -> "UNKNOWN";
            case FIXED -> "FIXED";
            case MAYBE_TUNED -> "MAYBE_TUNED";
            case TUNED -> "TUNED";
            case SCANNING -> "SCANNING";
        };
    }

    private static String key(Reply.Status status) {
        return switch (status) {
            case OK -> "OK";
            case WARNED -> "WARNED";
            case REFUSED -> "REFUSED";
            case UNAVAILABLE -> "UNAVAILABLE";
        };
    }
}
