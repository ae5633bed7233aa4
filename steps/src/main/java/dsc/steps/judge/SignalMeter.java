package dsc.steps.judge;

import dsc.bench.RadioBurst;
import dsc.bench.RadioCall;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Pcm;
import dsc.modem.HeardCall;
import dsc.modem.ToneMeter;
import dsc.modem.audio.Audio;
import dsc.modem.iq.Emission;
import dsc.modem.iq.FmMeter;
import dsc.modem.iq.Iq;
import dsc.modem.iq.IqCall;
import dsc.modem.iq.IqDecoder;
import dsc.protocol.Band;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import dsc.protocol.check.Finding.Outcome;
import dsc.protocol.check.Limit;
import dsc.protocol.check.SignalJudge;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.FigureCheck.Reading;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Figures of the radio's signal, corrected for the bench's clock. */
final class SignalMeter {
    /** The share of a test signal that is left out at each end, where the transmitter settles. */
    private static final double EDGE = 0.1;

    /** The samples over which its level is taken: some cycles of either tone, at any sample rate. */
    private static final int BLOCK = 256;

    private final ScenarioContext context;
    private final LinkTraits traits;
    private final Band band;
    private final SignalJudge judge;

    SignalMeter(ScenarioContext context) {
        this.context = context;
        this.traits = context.session().traits();
        this.band = context.radio().band();
        this.judge = new SignalJudge(band, traits.clockPpm());
    }

    Reading tone(Function<Signal, Measurement> tone, Limit limit) {
        needTuning();
        return ofTones(tuned(judge.frequency(tone.apply(signal()))), limit);
    }

    Reading centre(Limit limit) {
        needTuning();
        return ofTones(tuned(judge.centre(signal())), limit);
    }

    Reading shift(Limit limit) {
        Measurement width = judge.shift(signal());
        Reading reading =
                ofTones(signal().inverted() ? new Measurement(-width.value(), width.uncertainty()) : width, limit);
        return signal().inverted()
                        && !traits.can(Ability.EXACT_TUNING)
                        && !traits.path().tunedByClock()
                ? reading.doubted("the bench's receiver may be on the wrong sideband")
                : reading;
    }

    Reading rateError() {
        Reading reading = rateError(Optional.of(signal().baud()), call().startS());
        boolean tonesShown = band == Band.VHF || traits.can(Ability.EXACT_TUNING);
        return judge.noClockExplainsRate(signal(), tonesShown) ? reading.doubted("") : reading;
    }

    Reading dotRateError() {
        RadioBurst burst = testSignal();
        return rateError(ToneMeter.dotRate(band, middle(burst), traits.sampleRate()), burst.startS());
    }

    Reading steadyTone() {
        needTuning();
        RadioBurst burst = testSignal();
        return new Reading(
                ToneMeter.steadyTone(middle(burst), traits.sampleRate())
                        .map(judge::frequency)
                        .map(this::tuned),
                burst.startS(),
                "");
    }

    Reading steadyIndex() {
        RadioBurst burst = testSignal();
        Span steady = steady(burst);
        double rate = traits.sampleRate();
        FmMeter meter = iq(burst).map(FmMeter::of).orElseGet(() -> discriminator(burst));
        return new Reading(
                meter.steadyTone(steady.from() / rate, steady.to() / rate).map(FmMeter.Tone::index),
                burst.startS(),
                "");
    }

    Reading carrierError() {
        context.needs(Ability.IQ);
        if (traits.path().tunedByClock()) {
            needReference();
        }
        return emission(emission -> emission.carrierErrorHz() == null ? null : widened(emission.carrierErrorHz()));
    }

    Reading emission(Function<Emission, @Nullable Measurement> figure) {
        RadioCall heard = context.transmissions().current().calls().get(0);
        List<RadioBurst> bursts = context.session().bursts();
        if (heard.burst() >= bursts.size()) {
            return new Reading(Optional.empty(), call().startS(), "");
        }
        RadioBurst burst = bursts.get(heard.burst());
        Optional<Iq> iq = iq(burst);
        Optional<Emission> emission = iq.isPresent()
                ? IqDecoder.decode(band, iq.get()).stream().findFirst().map(IqCall::emission)
                : Optional.of(discriminator(burst).call(call().reception(), call().phasingS() - burst.startS()));
        return new Reading(emission.map(figure), call().startS(), "");
    }

    private Reading ofTones(Measurement figure, Limit limit) {
        boolean excused = SignalJudge.judge(figure, limit) == Outcome.FAIL
                && !signal().inverted()
                && judge.clockMayExplainTones(signal());
        return new Reading(Optional.of(figure), call().startS(), excused ? SignalJudge.WRONG_CLOCK : "");
    }

    private Reading rateError(Optional<Measurement> baud, double atS) {
        String doubt =
                traits.clockPpm() == null ? "the sound card's clock is not calibrated (dsc bench calibrate)" : "";
        return new Reading(baud.map(judge::rateError), atS, doubt);
    }

    /** An SSB receiver adds its own tuning error to the tones. */
    private void needTuning() {
        if (band == Band.HF && traits.path().tunedByClock()) {
            needReference();
        } else if (band == Band.HF) {
            context.needs(Ability.EXACT_TUNING);
        }
    }

    private void needReference() {
        if (traits.clockPpm() == null) {
            throw context.ledger().notRun("it needs an SDR with a calibrated reference (dsc bench calibrate)");
        }
    }

    private Measurement tuned(Measurement tone) {
        return band == Band.HF ? widened(tone) : tone;
    }

    /** With what the reference's doubt comes to at the radio's frequency. */
    private Measurement widened(Measurement hertz) {
        Measurement clock = traits.clockPpm();
        long highestHz = context.session().bursts().stream()
                .mapToLong(burst -> burst.signal().frequencyHz())
                .max()
                .orElse(FrequencyPlan.watch(band));
        return clock == null || !traits.path().tunedByClock()
                ? hertz
                : new Measurement(
                        hertz.value(),
                        Math.hypot(hertz.uncertainty(), clock.uncertainty() * 1e-6 * (double) highestHz));
    }

    private Optional<Iq> iq(RadioBurst burst) {
        return Optional.ofNullable(burst.signal().iq()).map(iq -> new Iq(traits.sampleRate(), Pcm.samples(iq)));
    }

    private FmMeter discriminator(RadioBurst burst) {
        Double hertz = traits.discriminatorHz();
        if (hertz == null || band != Band.VHF) {
            throw context.ledger().notRun("it needs the radio's signal as IQ, or from a calibrated discriminator");
        }
        return FmMeter.ofDiscriminator(
                new Audio(traits.sampleRate(), Pcm.samples(burst.signal().audio())), hertz);
    }

    private RadioBurst testSignal() {
        return context.session().bursts().stream()
                .max(Comparator.comparingInt(RadioBurst::ticks))
                .orElseThrow(() ->
                        new InputException("this step needs an earlier one in which the radio sends a test signal"));
    }

    private static float[] middle(RadioBurst burst) {
        Span steady = steady(burst);
        return Pcm.samples(Arrays.copyOfRange(burst.signal().audio(), steady.from(), steady.to()));
    }

    /** The samples of a test signal, without the bare carrier that may come before and after it. */
    private static Span steady(RadioBurst burst) {
        short[] audio = burst.signal().audio();
        IntUnaryOperator level = i -> Math.abs(audio[i]);
        // The click of a transmitter that comes on may be louder than the signal, so the peak is no measure.
        double mean = IntStream.range(0, audio.length).map(level).average().orElse(0);
        IntSummaryStatistics loud = IntStream.range(0, audio.length / BLOCK)
                .map(block -> block * BLOCK)
                .filter(from -> IntStream.range(from, from + BLOCK).map(level).sum() >= mean * BLOCK / 2)
                .summaryStatistics();
        int from = loud.getCount() == 0 ? 0 : loud.getMin();
        int length = (int) loud.getCount() * BLOCK;
        int to = loud.getCount() == 0 ? audio.length : loud.getMax() + BLOCK;
        int edge = (int) (length * EDGE);
        return new Span(Math.max(from, to - length) + edge, to - edge);
    }

    private record Span(int from, int to) {}

    private HeardCall call() {
        return context.transmissions().current().first();
    }

    private Signal signal() {
        return call().reception().signal();
    }
}
