package dsc.evidence;

import dsc.evidence.folder.AudioStore;
import dsc.evidence.folder.Clip;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Runs and results to test with. */
public final class Samples {
    public static final String HOSTILE =
            "=cmd()|'/C calc'!A0 </noscript></script><script>document.title='run'</script><img src=x> ]]> \"\0\u001b[31m\u202e\ud800";
    public static final int RATE = 24_000;
    public static final int DOTS = 20;

    private Samples() {}

    public static DeclaredRadio radio(String name, String firmware) {
        return new DeclaredRadio(
                name, firmware, "VHF", "A", "M.493-16", "440123456", List.of(new Fact("Maker", "Example Marine")));
    }

    public static Run run(DeclaredRadio radio, BenchRecord bench, Scope scope, List<String> planned) {
        return Run.suite("1.0.0", 7, radio, bench, scope, new Run.Fingerprints("r", "s"), planned);
    }

    public static Run run(Scope scope, String... planned) {
        return run(radio("Sea 100", "2.1"), BenchRecord.named("bench 1"), scope, List.of(planned));
    }

    public static Scope simulated() {
        return new Scope(true, List.of(), "", List.of(), false, null);
    }

    public static Scope strict() {
        return new Scope(true, List.of(), "", List.of(), true, null);
    }

    public static Result result(String id, Verdict verdict) {
        return builder(id).build(verdict, "reason of " + id);
    }

    public static Result advisory(String id, Verdict verdict) {
        return builder(id).advisory(true).build(verdict, "reason of " + id);
    }

    public static Result.Builder builder(String id) {
        return Result.builder(id, "Title of " + id).feature("Distress alert").clauses(List.of("M.493-16 A1 §9"));
    }

    /** A finished run of just these results, without views or hashes. */
    public static RunFolder write(Path dir, Scope scope, Result... results) {
        return write(dir, run(scope, Arrays.stream(results).map(Result::id).toArray(String[]::new)), results);
    }

    public static RunFolder write(Path dir, Run run, Result... results) {
        try (RunWriter writer = RunWriter.create(dir, run)) {
            writer.storeInput("features/alert.feature", new byte[] {'F'});
            for (Result result : results) {
                writer.append(result, Map.of("tape", new byte[] {1, 2, 3}));
            }
            return writer.finish();
        }
    }

    /** A run with one result of each verdict, in which every text is {@code text} and every part of the record is used. */
    public static RunFolder everything(Path dir, String text) {
        BenchRecord bench = new BenchRecord(
                text,
                new BenchRecord.Laboratory(text, text, text, text, text),
                new BenchRecord.Customer(text, text, text),
                List.of(new Fact(text, text)),
                List.of(new BenchRecord.Instrument(text, text, text, text)),
                new BenchRecord.Calibration(47, 2, text, text),
                "");
        List<Verdict> verdicts = List.of(
                Verdict.PASS,
                Verdict.NOT_RUN,
                Verdict.INCONCLUSIVE,
                Verdict.FAIL,
                Verdict.ERROR,
                Verdict.NOT_APPLICABLE);
        List<String> ids = IntStream.range(0, verdicts.size())
                .mapToObj(i -> "T-" + i + (i == 4 ? text : ""))
                .toList();
        try (RunWriter writer = RunWriter.create(dir, run(radio(text, text), bench, simulated(), ids))) {
            for (int i = 0; i < ids.size(); i++) {
                writer.append(detailed(writer.audio(), ids.get(i), verdicts.get(i), text, i));
            }
            return writer.finish();
        }
    }

    /** A result with a call of its own for each {@code variant}; in a FAIL, slot 21 is wrong. */
    public static Result detailed(AudioStore audio, String id, Verdict verdict, String text, int variant) {
        List<SlotRecord> slots = new ArrayList<>();
        for (int i = 0; i < 62; i++) {
            int symbol = (37 * i + variant) % 128;
            int word = (Integer.reverse(symbol) >>> 25) << 3 | (7 - Integer.bitCount(symbol));
            slots.add(new SlotRecord(word, symbol, 1, verdict == Verdict.FAIL && i == 21));
        }
        String clip = audio.store(fsk(slots));
        double end = 1 + (DOTS + 10.0 * slots.size()) / 1200;
        return Result.builder(id, text)
                .feature(text)
                .clauses(List.of("M.493-16 A1 §" + (variant % 12 + 1)))
                .durationS(2.5)
                .add(new Step("When " + text, Verdict.PASS))
                .add(new Step("Then it answers", verdict))
                .add(new Check(verdict, text, "M.493-16 A1 §1.2", text, text, new AudioPlace(clip, 0.19)))
                .add(new Figure(text, 1304.2, 0.31, "Hz", 1290.0, 1310.0, Verdict.PASS))
                .add(new Figure("rate", 12, Double.POSITIVE_INFINITY, "ppm", null, 30.0, Verdict.INCONCLUSIVE))
                .add(new Curve(
                        text, text, text, List.of(new Curve.Point(4, 0.2, 0.1, 0.4), new Curve.Point(8, 1, 0.8, 1))))
                .add(new CallRecord(
                        Direction.FROM_RADIO,
                        1,
                        end,
                        text,
                        Arrays.asList(112, 112, null, 127),
                        text,
                        32,
                        false,
                        1200,
                        1300,
                        2100,
                        1 + DOTS / 1200.0,
                        slots,
                        new AudioPlace(clip, 0)))
                .add(new SerialLine(0.5, Direction.TO_RADIO, text))
                .add(new OperatorAction(0.7, text, text, 1))
                .build(verdict, text);
    }

    public static boolean isY(List<SlotRecord> slots, int bit) {
        return bit < DOTS ? bit % 2 == 0 : (slots.get((bit - DOTS) / 10).word() >> (9 - (bit - DOTS) % 10) & 1) == 1;
    }

    private static Clip fsk(List<SlotRecord> slots) {
        short[] samples = new short[(DOTS + 10 * slots.size()) * 20];
        double phase = 0;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) Math.round(16_000 * Math.sin(phase));
            phase += 2 * Math.PI * (isY(slots, i / 20) ? 1300 : 2100) / RATE;
        }
        return new Clip(samples, RATE);
    }

    /** Changes a text file, and fails if there was nothing to change. */
    public static void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        if (!text.contains(from)) {
            throw new AssertionError(file + " has no " + from);
        }
        Files.writeString(file, text.replace(from, to));
    }

    /** Runs a program in a folder, and returns what it printed. It must exit with 0. */
    public static String exec(Path dir, String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("dsc", ".out");
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            if (!process.waitFor(5, TimeUnit.MINUTES) || process.exitValue() != 0) {
                throw new AssertionError(command[0] + " failed: " + Files.readString(output));
            }
            return Files.readString(output);
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }
}
