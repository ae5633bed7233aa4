package dsc.simulator;

import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.Pcm;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.modem.Decoder;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Symbols;
import dsc.simulator.fault.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The least that it takes to work a simulated radio: ticks, lines and calls. */
final class Cable {
    static final long CHANNEL_70 = 156_525_000;
    static final String TEST_CALL = "120 120 44 01 23 45 60 108 00 44 00 10 10 118 126 126 126 126 126 126 126 117";
    static final String TEST_ANSWER = "120 120 00 44 00 10 10 108 44 01 23 45 60 118 126 126 126 126 126 126 126 122";

    final SimulatedRadio radio;
    final List<String> calls = new ArrayList<>();
    final List<Long> frequencies = new ArrayList<>();
    final List<Long> startTicks = new ArrayList<>();
    final StringBuilder serial = new StringBuilder();
    long now;
    int exchanges;

    private final Band band;
    private final Decoder decoder;
    private boolean keyed;

    Cable(String builtIn, long seed, String... faults) {
        RadioDescription description = RadioFile.load(builtIn).description();
        band = description.band();
        int rate = SimulatedRadio.defaultSampleRate(band);
        radio = new SimulatedRadio(
                description, Stream.of(faults).map(Faults::named).collect(Collectors.toSet()), seed, rate);
        decoder = Decoder.of(
                band,
                rate,
                heard -> calls.add(Symbols.text(heard.reception().call().symbols())));
    }

    /** Sends a control sentence, and gives the status and the value of its reply. */
    String ask(String verb, String item, String value) {
        serial.setLength(0);
        write(Sentence.of("PDSCC", "7", verb, item, value).line() + "\r\n");
        Sentence reply = Sentence.parse(serial.toString().lines().findFirst().orElseThrow())
                .orElseThrow();
        return (reply.field(2) + " " + reply.field(3)).strip();
    }

    void write(String bytes) {
        exchange(new Block(1, null, bytes));
    }

    void send(String symbols, long hertz) {
        boolean[] bits = Frame.of(Symbols.parse(symbols), 20).bits();
        short[] audio = Pcm.of(
                Modulator.modulate(bits, Modulation.of(band), radio.traits().sampleRate()));
        int perTick = radio.traits().samplesPerTick();
        for (int from = 0; from < audio.length; from += perTick) {
            exchange(new Block(1, new AirSignal(hertz, Arrays.copyOfRange(audio, from, from + perTick)), ""));
        }
    }

    void waitFor(int seconds) {
        long end = now + 100L * seconds;
        while (now < end) {
            exchange(Block.silence((int) (end - now)));
        }
    }

    private void exchange(Block block) {
        Block answer = radio.exchange(block);
        exchanges++;
        now += answer.ticks();
        serial.append(answer.serial());
        AirSignal emission = answer.emission();
        if (emission == null || answer.ticks() > 1) {
            decoder.skip(1000);
            keyed = false;
        }
        if (emission != null) {
            if (!keyed) {
                frequencies.add(emission.frequencyHz());
                startTicks.add(now);
            }
            keyed = true;
            decoder.accept(Pcm.samples(emission.audio()), 0, emission.audio().length);
        }
    }
}
