package dsc.cli.benchmark;

import dsc.modem.Decoder;
import dsc.modem.HeardCall;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Noise;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The test signal: a distress alert with random content, start, phase, tuning (±10 Hz) and rate (±30 ppm). */
record TestAlert(Band band, List<Integer> symbols, Modulation modulation, double startS, long seed) {
    static final int RATE = 12_000;

    private static final double AMPLITUDE = 0.05;
    private static final int TRAILING_BITS = 150;

    static TestAlert random(Band band, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> symbols = new ArrayList<>(List.of(112, 112));
        random.ints(5, 0, 100).forEach(symbols::add);
        symbols.add(100 + random.nextInt(11));
        random.ints(7, 0, 100).forEach(symbols::add);
        symbols.addAll(List.of(band == Band.VHF ? 100 : 109, 127));
        Modulation modulation = Modulation.of(band)
                .withAmplitude(AMPLITUDE)
                .withOffset(random.nextDouble(-10, 10))
                .withRateErrorPpm(random.nextDouble(-30, 30))
                .withStartPhase(random.nextDouble(2 * Math.PI));
        return new TestAlert(band, symbols, modulation, random.nextDouble(30, 100) / band.baud(), random.nextLong());
    }

    /** The results of a trial on each of many alerts, on all cores. The series names which alerts they are. */
    static <T> List<T> trials(Band band, String series, int count, Function<TestAlert, T> trial) {
        long first = (long) (band.id() + series).hashCode() << Integer.SIZE;
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> trial.apply(random(band, first + i)))
                .toList();
    }

    TestAlert sentWith(UnaryOperator<Modulation> change) {
        return new TestAlert(band, symbols, change.apply(modulation), startS, seed);
    }

    TestAlert startingAt(double seconds) {
        return new TestAlert(band, symbols, modulation, seconds, seed);
    }

    Frame frame() {
        return Frame.of(symbols, band == Band.VHF ? 20 : 200);
    }

    float[] clean() {
        return clean(RATE);
    }

    float[] clean(int rate) {
        float[] audio = Modulator.modulate(frame().bits(), modulation, rate, startS);
        return Arrays.copyOf(audio, audio.length + TRAILING_BITS * rate / band.baud());
    }

    double sigma(double ebN0Db, int rate) {
        return Noise.sigma(ebN0Db, modulation.amplitude(), band.baud(), rate);
    }

    float[] noisy(float[] audio, double ebN0Db) {
        return Noise.white(audio, sigma(ebN0Db, RATE), seed);
    }

    float[] noisy(double ebN0Db) {
        return noisy(clean(RATE), ebN0Db);
    }

    List<HeardCall> decode(float[] audio, int rate) {
        List<HeardCall> calls = new ArrayList<>();
        Decoder decoder = Decoder.of(band, rate, calls::add);
        decoder.accept(audio, 0, audio.length);
        decoder.finish();
        return calls;
    }

    /** The alert as the decoder read it, if every character is right and the decoder vouches for that. */
    Optional<HeardCall> read(float[] audio) {
        return read(audio, RATE);
    }

    Optional<HeardCall> read(float[] audio, int rate) {
        return decode(audio, rate).stream().filter(this::isRight).findFirst();
    }

    boolean isWrong(HeardCall call) {
        return call.reception().call().eccOk() && !isRight(call);
    }

    boolean isRight(HeardCall call) {
        return call.reception().call().eccOk()
                && call.reception().call().symbols().equals(symbols);
    }
}
