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
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.Signal;
import dsc.steps.ScenarioContext;
import dsc.steps.judge.Meter.Reading;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Figures of the radio's signal, corrected for the bench's clock. */
final class SignalMeter {
    private static final double PPM = 1e-6;
    /** What an uncalibrated sound card is taken to be good for when it counts a tone. */
    private static final Measurement ANY_CARD_PPM = new Measurement(0, 200);
    /** The share of a test signal that is left out at each end, where the transmitter settles. */
    private static final double EDGE = 0.1;

    private final ScenarioContext context;
    private final LinkTraits traits;
    private final Band band;

    SignalMeter(ScenarioContext context) {
        this.context = context;
        this.traits = context.session().traits();
        this.band = context.radio().band();
    }

    static Measurement clockPpm(LinkTraits traits) {
        return Optional.ofNullable(traits.clockPpm()).orElse(ANY_CARD_PPM);
    }

    Reading tone(boolean y) {
        needTuning();
        return Reading.of(corrected(y ? signal().yHz() : signal().bHz()), call().startS());
    }

    Reading centre() {
        needTuning();
        Measurement y = signal().yHz();
        Measurement b = signal().bHz();
        Measurement centre = new Measurement((y.value() + b.value()) / 2, (y.uncertainty() + b.uncertainty()) / 2);
        return Reading.of(corrected(centre), call().startS());
    }

    Reading shift() {
        Measurement y = signal().yHz();
        Measurement b = signal().bHz();
        double width = Math.abs(b.value() - y.value());
        Measurement shift = new Measurement(signal().inverted() ? -width : width, y.uncertainty() + b.uncertainty());
        Reading reading = Reading.of(corrected(shift), call().startS());
        return signal().inverted() && !traits.can(Ability.EXACT_TUNING)
                ? reading.doubted("the bench's receiver may be on the wrong sideband")
                : reading;
    }

    Reading rateError() {
        return rateError(Optional.of(signal().baud()), call().startS());
    }

    Reading dotRateError() {
        RadioBurst burst = testSignal();
        return rateError(ToneMeter.dotRate(band, middle(burst), traits.sampleRate()), burst.startS());
    }

    Reading steadyTone() {
        needTuning();
        RadioBurst burst = testSignal();
        return new Reading(
                ToneMeter.steadyTone(middle(burst), traits.sampleRate()).map(this::corrected), burst.startS(), "");
    }

    Reading steadyIndex() {
        RadioBurst burst = testSignal();
        double lengthS = burst.endS() - burst.startS();
        FmMeter meter = iq(burst).map(FmMeter::of).orElseGet(() -> discriminator(burst));
        return new Reading(
                meter.steadyTone(EDGE * lengthS, (1 - EDGE) * lengthS).map(FmMeter.Tone::index), burst.startS(), "");
    }

    Reading carrierError() {
        context.needs(Ability.IQ);
        return emission(Emission::carrierErrorHz);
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

    private Reading rateError(Optional<Measurement> baud, double atS) {
        boolean calibrated = traits.clockPpm() != null;
        Optional<Measurement> error = baud.map(measured -> calibrated ? corrected(measured) : measured)
                .map(rate -> new Measurement(
                        (rate.value() / band.baud() - 1) / PPM, rate.uncertainty() / band.baud() / PPM));
        return new Reading(
                error, atS, calibrated ? "" : "the sound card's clock is not calibrated (dsc bench calibrate)");
    }

    private Measurement corrected(Measurement frequency) {
        Measurement clock = clockPpm(traits);
        return new Measurement(
                frequency.value() * (1 + clock.value() * PPM),
                Math.hypot(frequency.uncertainty(), frequency.value() * clock.uncertainty() * PPM));
    }

    /** An SSB receiver adds its own tuning error to the tones. */
    private void needTuning() {
        if (band == Band.HF) {
            context.needs(Ability.EXACT_TUNING);
        }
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
        short[] audio = burst.signal().audio();
        int edge = (int) (audio.length * EDGE);
        return Pcm.samples(Arrays.copyOfRange(audio, edge, audio.length - edge));
    }

    private HeardCall call() {
        return context.transmissions().current().first();
    }

    private Signal signal() {
        return call().reception().signal();
    }
}
