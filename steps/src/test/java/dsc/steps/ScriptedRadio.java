package dsc.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.control.SentenceControls;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.modem.channel.Noise;
import dsc.protocol.Frame;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Measurement;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.CallSpec;
import dsc.steps.ledger.EarlyVerdict;
import dsc.steps.ledger.Ledger;
import dsc.steps.notation.CallDamage;
import dsc.steps.notation.TestData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A radio with no logic at all: it transmits the signals, and shows the readouts, that a test gives it. */
public final class ScriptedRadio implements RadioLink {
    private static final int RATE = 8000;
    private static final int TICK = RATE / TICKS_PER_SECOND;

    private final RadioDescription radio;
    private final TestData data;
    private final Map<Long, AirSignal> air = new HashMap<>();
    private final Map<String, String> display = new HashMap<>();
    private final Map<Long, String> serial = new HashMap<>();
    private final Set<LinkTraits.Ability> abilities = EnumSet.of(
            LinkTraits.Ability.SERIAL,
            LinkTraits.Ability.TUNES,
            LinkTraits.Ability.KNOWS_FREQUENCY,
            LinkTraits.Ability.CARRIER,
            LinkTraits.Ability.EXACT_TUNING);
    private UnaryOperator<Modulation> modulation = UnaryOperator.identity();
    private double noiseDb = Double.NaN;
    private long hertz;
    private long endTick;
    private long tick;

    /** @param name of the built-in radio whose description it has */
    public ScriptedRadio(String name) {
        radio = RadioFile.load(name).description();
        data = new TestData(radio, new SplittableRandom(1));
        hertz = FrequencyPlan.distress(radio.band()).get(0);
    }

    private ScenarioContext started() {
        ScenarioContext context = new ScenarioContext(this, radio, new SentenceControls(), 1);
        context.begin();
        return context;
    }

    public ScriptedRadio lacking(LinkTraits.Ability ability) {
        abilities.remove(ability);
        return this;
    }

    public ScriptedRadio shows(String readout, String value) {
        display.put(readout, value);
        return this;
    }

    /** Lets so many seconds pass before the next signal or line. */
    public ScriptedRadio after(double seconds) {
        endTick += Math.round(seconds * TICKS_PER_SECOND);
        return this;
    }

    public ScriptedRadio on(long frequencyHz) {
        hertz = frequencyHz;
        return this;
    }

    public ScriptedRadio modulated(UnaryOperator<Modulation> change) {
        modulation = change;
        return this;
    }

    public ScriptedRadio inNoise(double ebN0Db) {
        noiseDb = ebN0Db;
        return this;
    }

    public ScriptedRadio reports(String line) {
        serial.put(endTick, line + "\r\n");
        return this;
    }

    public ScriptedRadio sends(String call) {
        return sends(call, "");
    }

    /** The damage is done to the last of its repeats. */
    public ScriptedRadio sends(String call, String damage) {
        CallSpec spec = data.spec(call);
        CallComposer composer = new CallComposer(radio.band(), spec);
        List<Frame> frames = new ArrayList<>(composer.frames(spec.count(CallField.TIMES, 1), radio.edition()));
        frames.add(CallDamage.apply(damage, composer, frames.remove(frames.size() - 1)));
        Modulation tones = modulation.apply(Modulation.of(radio.band()).withAmplitude(0.2));
        float[] audio = Modulator.modulate(CallComposer.bits(frames), tones, RATE);
        return emit(
                Double.isNaN(noiseDb)
                        ? audio
                        : Noise.white(audio, Noise.sigma(noiseDb, 0.2, tones.baud(), RATE), endTick));
    }

    /** A steady tone; at 0 Hz, a bare carrier. */
    public ScriptedRadio keys(double toneHz, double seconds) {
        float[] audio = new float[(int) (seconds * RATE)];
        for (int i = 0; i < audio.length; i++) {
            audio[i] = (float) (0.3 * Math.sin(2 * Math.PI * toneHz * i / RATE));
        }
        return emit(audio);
    }

    /** DSC's tones, with no framing. */
    public ScriptedRadio babbles(double seconds) {
        boolean[] bits = new boolean[(int) (seconds * radio.band().baud())];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = i % 3 == 0;
        }
        return emit(Modulator.modulate(bits, Modulation.of(radio.band()), RATE));
    }

    private ScriptedRadio emit(float[] audio) {
        short[] pcm = Pcm.of(audio);
        for (int at = 0; at < pcm.length; at += TICK) {
            air.put(endTick++, new AirSignal(hertz, Arrays.copyOfRange(pcm, at, at + TICK)));
        }
        return this;
    }

    @Override
    public LinkTraits traits() {
        return new LinkTraits(RATE, abilities, new Measurement(0, 0), 0, null);
    }

    @Override
    public Block exchange(Block toRadio) {
        String replies = Sentence.all(toRadio.serial().lines().toList())
                .filter(sentence -> sentence.address().equals("PDSCC"))
                .map(this::reply)
                .collect(Collectors.joining());
        int ticks = 1;
        while (replies.isEmpty() && ticks < toRadio.ticks() && !air.containsKey(tick) && !serial.containsKey(tick)) {
            ticks++;
            tick++;
        }
        Block answer = new Block(ticks, air.get(tick), replies + serial.getOrDefault(tick, ""));
        tick++;
        return answer;
    }

    private String reply(Sentence request) {
        String value = request.field(2).equals("READ") ? display.getOrDefault(request.field(3), "none") : "";
        return Sentence.of("PDSCR", request.field(1), value.equals("NA") ? "NA" : "OK", value)
                        .line() + "\r\n";
    }

    /** The verdict that some steps earn. */
    public Ledger play(Consumer<ScenarioContext> steps) {
        ScenarioContext context = started();
        try {
            steps.accept(context);
        } catch (EarlyVerdict ended) {
            assertThat(ended.verdict()).isEqualTo(context.ledger().verdict());
        }
        return context.ledger();
    }

    @Override
    public void close() {}
}
