package dsc.bench.wiring;

import dsc.bench.TestCall;
import dsc.bench.link.AirPath;
import dsc.bench.link.LinkTraits;
import dsc.bench.link.LinkTraits.Ability;
import dsc.bench.link.RadioLink;
import dsc.bench.sdr.SdrLevels;
import dsc.bench.sdr.SdrLink;
import dsc.bench.sdr.driver.DriverMessage;
import dsc.bench.sdr.driver.SdrSettings;
import dsc.bench.serial.Port;
import dsc.bench.serial.PortSettings;
import dsc.protocol.Band;
import dsc.protocol.Measurement;
import dsc.protocol.text.Plain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A radio on a bench that is one software-defined radio and an attenuator.
 *
 * @param fullDuplex declared, so that a run can be planned without opening the device
 * @param serial the NMEA line to the radio, if it has one
 * @param clockPpm how fast the device's reference runs; null until it is calibrated
 * @param levels null until a level is calibrated
 */
public record SdrWiring(
        SdrSettings sdr,
        boolean transmits,
        boolean fullDuplex,
        @Nullable PortSettings serial,
        @Nullable Measurement clockPpm,
        @Nullable SdrLevels levels)
        implements Wiring {
    /** 2 Hz on 2187.5 kHz, where a receiver is tried 10 Hz off tune. */
    private static final double EXACT_PPM = 1;

    /** Even if the SDR only listens, the radio transmits. */
    @Override
    public boolean radiates() {
        return true;
    }

    @Override
    public LinkTraits plannedTraits() {
        Set<Ability> abilities = EnumSet.allOf(Ability.class);
        abilities.removeIf(ability -> !offers(ability));
        Measurement delayS = fullDuplex ? new Measurement(sdr.bufferS(), SdrLink.EXACT_S) : null;
        return new LinkTraits(
                DriverMessage.channelRate(Band.VHF),
                abilities,
                clockPpm,
                sdr.bufferS() + (fullDuplex ? SdrLink.EXACT_S : SdrLink.ROUGH_S),
                null,
                levels == null ? null : levels.range(fullDuplex),
                new AirPath(AirPath.Hearing.SCANNING, transmits, delayS, true, clockPpm));
    }

    @Override
    public List<Detail> details() {
        List<Detail> details = new ArrayList<>(List.of(
                new Detail("Link", "SDR at " + sdr.sampleRate() + " samples a second, in real time"),
                new Detail(
                        "SDR",
                        sdr.device().text() + ", "
                                + (!transmits ? "receive only" : fullDuplex ? "full duplex" : "half duplex")),
                new Detail("Receiver", gain(sdr.receive()) + ", gated at " + Plain.number(sdr.gateDbfs()) + " dBFS"),
                new Detail(
                        "Reference",
                        clockPpm == null
                                ? "not calibrated"
                                : "known within " + Plain.number(clockPpm.uncertainty()) + " ppm"),
                new Detail("Serial port", serial == null ? "none" : serial.toString())));
        if (transmits) {
            details.add(new Detail(
                    "Transmitter", gain(sdr.transmit()) + ", at " + Plain.number(sdr.levelDbfs()) + " dBFS"));
        }
        if (levels != null) {
            levels.fullScaleDbuv()
                    .forEach((hertz, dbuv) -> details.add(new Detail(
                            "Full scale on " + Plain.kilohertz(hertz) + " kHz",
                            Plain.number(dbuv) + " ± " + Plain.number(levels.uncertaintyDb()) + " dBµV e.m.f.")));
        }
        return details;
    }

    @Override
    public RadioLink open(Benches.Opening opening) {
        TestCall.warmUp(opening.band, DriverMessage.channelRate(opening.band));
        Port port = serial == null ? null : serial.open();
        try {
            return new SdrLink(sdr, opening.band, plannedTraits(), levels, port);
        } catch (RuntimeException e) {
            if (port != null) {
                port.close();
            }
            throw e;
        }
    }

    private boolean offers(Ability ability) {
        return switch (ability) {
            case REAL_TIME, KNOWS_FREQUENCY, IQ -> true;
            case SERIAL -> serial != null;
            case TUNES -> transmits;
            case CARRIER -> fullDuplex;
            case EXACT_TUNING -> clockPpm != null && clockPpm.uncertainty() <= EXACT_PPM;
        };
    }

    private static String gain(SdrSettings.Side side) {
        return side.gainDb() == null ? "middle gain" : "gain " + Plain.number(side.gainDb()) + " dB";
    }
}
