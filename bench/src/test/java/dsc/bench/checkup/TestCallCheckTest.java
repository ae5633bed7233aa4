package dsc.bench.checkup;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.bench.BenchSession;
import dsc.bench.checkup.BenchFinding.Status;
import dsc.bench.control.Controls;
import dsc.bench.link.AirSignal;
import dsc.bench.link.Block;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.Pcm;
import dsc.bench.link.RadioLink;
import dsc.bench.radio.RadioDescription;
import dsc.bench.radio.RadioFile;
import dsc.bench.sound.SoundSettings;
import dsc.bench.sound.SoundSettings.Channel;
import dsc.modem.Modulation;
import dsc.modem.Modulator;
import dsc.protocol.Band;
import dsc.protocol.Frame;
import dsc.protocol.Mmsi;
import dsc.protocol.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCallCheckTest {
    private static final int RATE = 24_000;
    private static final RadioDescription RADIO = RadioFile.load("vhf-class-d").description();
    private static final String OWN = Symbols.text(new ArrayList<>(new Mmsi(RADIO.mmsi()).symbols()));
    private static final SoundSettings ASKED =
            new SoundSettings("in", Channel.LEFT, "out", Channel.BOTH, RATE, -12, -40, false, 2, 0.15);

    @ParameterizedTest
    @CsvSource({"OWN, 118, 122, OK", "23 50 00 00 10, 118, 122, MEND", "OWN, 118, 117, MEND", "OWN, 100, 122, MEND"})
    void onlyTheRadiosAcknowledgementIsAnAnswer(String from, int tc1, int eos, Status status) {
        assertThat(check(from, tc1, eos, ASKED.timingS()).answer().status()).isEqualTo(status);
    }

    @Test
    void aBufferThatTheCardCutsDownIsNamed() {
        assertThat(check("OWN", 118, 122, ASKED.timingS()).audio(ASKED))
                .noneMatch(finding -> finding.status() == Status.MEND);
        assertThat(check("OWN", 118, 122, ASKED.timingS() - 2 * 1.01).audio(ASKED))
                .anyMatch(finding ->
                        finding.status() == Status.MEND && finding.remedy().contains("holds only 990 ms"));
    }

    private static TestCallCheck check(String from, int tc1, int eos, double timingS) {
        List<Integer> symbols = Symbols.parse(
                "120 120 00 99 90 00 10 108 " + from.replace("OWN", OWN) + " " + tc1 + " 126".repeat(7) + " " + eos);
        short[] audio = Pcm.of(Modulator.modulate(Frame.of(symbols, 20).bits(), Modulation.of(Band.VHF), RATE));
        LinkTraits traits = new LinkTraits(RATE, EnumSet.of(Ability.REAL_TIME), null, timingS, null);
        RadioLink link = new RadioLink() {
            private int at = -2 * RATE;

            @Override
            public LinkTraits traits() {
                return traits;
            }

            @Override
            public Block exchange(Block toRadio) {
                at += traits.samplesPerTick();
                boolean sends = at >= 0 && at < audio.length;
                return new Block(
                        1,
                        sends
                                ? new AirSignal(
                                        AirSignal.UNKNOWN_FREQUENCY,
                                        Arrays.copyOfRange(audio, at, at + traits.samplesPerTick()))
                                : null,
                        "");
            }

            @Override
            public void close() {}
        };
        return new TestCallCheck(new BenchSession(link, Band.VHF, Controls.NONE), RADIO);
    }
}
