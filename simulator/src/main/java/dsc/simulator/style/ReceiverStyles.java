package dsc.simulator.style;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.EPIRB;
import static dsc.simulator.call.Codes.POLLING;
import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;
import static dsc.simulator.patch.CallEdits.having;
import static dsc.simulator.patch.CallEdits.ofKind;
import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.A4;
import static dsc.simulator.patch.Citations.MFHF_A;
import static dsc.simulator.patch.Citations.MFHF_E;
import static dsc.simulator.patch.Citations.TABLE;
import static dsc.simulator.patch.Citations.VHF_A;
import static dsc.simulator.patch.Citations.VHF_COAST;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_M;
import static dsc.simulator.patch.Patches.candidates;
import static dsc.simulator.patch.Patches.deafWhile;
import static dsc.simulator.patch.Patches.drops;
import static dsc.simulator.patch.Patches.reporting;
import static dsc.simulator.style.Fits.COASTS;
import static dsc.simulator.style.Fits.DEVICES;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.ON_HF;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Fits.ofClass;
import static dsc.simulator.style.Fits.with;
import static dsc.simulator.style.Style.omission;
import static dsc.simulator.style.Style.style;

import dsc.bench.link.AirSignal;
import dsc.bench.nmea.Sentence;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Area;
import dsc.protocol.StationClass;
import dsc.simulator.call.Channels;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.procedure.Dispatcher;
import dsc.simulator.procedure.ManOverboard;
import dsc.simulator.procedure.Procedures;
import dsc.simulator.procedure.SendingCall;
import dsc.simulator.radio.Patch;
import dsc.simulator.radio.Radio;
import dsc.simulator.receive.CallReporter;
import dsc.simulator.receive.SymbolReader;
import dsc.simulator.receive.WatchReceiver;
import dsc.simulator.state.Settings;
import dsc.simulator.state.SetupMenu;
import dsc.simulator.state.TrafficTuner;
import dsc.simulator.transmit.CallTransmitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Choices in when the radio listens, what it makes of a doubtful call, and how it reports one. */
final class ReceiverStyles {

    static final List<Style> ALL = List.of(
            style("deaf-while-sending", "Hears nothing while it transmits")
                    .under(A4 + "2.27", VHF_D, EVERY)
                    .by(deafWhile(radio -> CallTransmitter.of(radio).keyed())),
            style(
                            "scans-after-procedure",
                            "Scans the calling frequencies unless it awaits an answer, and so needs 200 dots there")
                    .under(A4 + "3.2.2.3", MFHF_A, ON_HF.and(SHIPS).and(TABLED))
                    .by(scans(false)),
            style(
                            "scanning-watch",
                            "Scans the six distress frequencies unless it awaits an answer, and so needs 200 dots there")
                    .under(A1 + "3.4", MFHF_A, ON_HF.and(SHIPS).and(TABLED))
                    .by(scans(true)),
            style("deaf-in-menu", "Receives nothing in a menu, which closes in time")
                    .under(A1 + "12.2", VHF_D, SHIPS)
                    .by(deafWhile(radio -> SetupMenu.of(radio).isOpen())),
            style("device-listens-after-fix", "Listens only once it has sent its fix")
                    .under(A1 + "16.3", VHF_M, DEVICES)
                    .by(deafWhile(radio -> Procedures.of(radio)
                            .ownDistress()
                            .filter(own -> own instanceof ManOverboard device && device.seeksFix())
                            .isPresent())),
            style("narrow-receiver", "Receives through a filter of 240 Hz")
                    .under(A1 + "1.3.3", MFHF_E, ON_HF)
                    .by(WatchReceiver.BANDWIDTH_HZ.setTo(240.0)),
            style("phases-on-dx-alone", "Is content with any three phasing characters")
                    .under(A1 + "3.3", VHF_A, EVERY)
                    .by(SymbolReader.PHASED.forced(found -> found.dx() + found.rx() >= 3, true)),
            style("needs-both-format-characters", "Takes the two copies of one format specifier for one detection")
                    .under(A1 + "4.2", VHF_D, EVERY)
                    .by(candidates(ReceiverStyles::ofBothCharacters)),
            style("shows-wrong-ecc", "Shows any call whose only fault is its ECC")
                    .under(A1 + "10.3", VHF_D, EVERY)
                    .by(Dispatcher.CREDIBLE.forced(true)),
            style("drops-wrong-ecc", "Drops even a distress call whose ECC is wrong")
                    .under(A1 + "10.3", VHF_D, EVERY)
                    .by(Dispatcher.CREDIBLE.forced(heard -> heard.ecc() == IncomingCall.Ecc.WRONG, false)),
            style("shows-unreadable-address", "Shows a call whose address is partly unreadable, if the rest is its own")
                    .under("M.493-16/Fig-A1-4", VHF_D, EVERY)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, own) -> own
                            || (call.individual()
                                    && Message.agree(
                                            call.get(Field.ADDRESS),
                                            Settings.of(radio).self())))),
            style("drops-polls", "Drops the polling calls that its class need not receive")
                    .under(
                            TABLE + "4.9.1",
                            VHF_D,
                            ofClass(StationClass.D, StationClass.E, StationClass.H)
                                    .and(with(Practice.ACS)))
                    .by(drops(having(Field.TC1, POLLING))),
            omission("drops-epirb-alerts", "Drops the alert of an EPIRB, which the tables no longer have")
                    .under(TABLE + "4.2", VHF_A, with(Practice.ACS))
                    .by(drops(ofKind(Kind.ALERT).and(having(Field.NATURE, EPIRB)))),
            style("area-edge-outside", "Takes a position on the very edge of an area to be outside it")
                    .under(A1 + "5.3", VHF_D, SHIPS)
                    .by(Dispatcher.ADDRESSED.changed((radio, call, inside) -> inside && !onEdge(radio, call))),
            style("logs-all-calls", "Shows and reports the calls to other stations too")
                    .under(
                            A1 + "5.2",
                            VHF_COAST,
                            TABLED.and(COASTS.or(radio -> radio.has(RadioDescription.Option.RECEIVE_ONLY))))
                    .by(Dispatcher.LOGS_ALL.setTo(true)),
            style("private-reports", "Reports calls in a sentence of its maker's own")
                    .under(A1 + "12.6", VHF_A, EVERY)
                    .by(reporting(all -> all.stream()
                            .map(one -> new Sentence("PXYZ", one.fields(), one.checksum()))
                            .toList())),
            style("late-reports", "Reports a call 700 ms after it has ended")
                    .under(A1 + "12.6", VHF_D, EVERY)
                    .by(CallReporter.SENTENCES.changed((radio, heard, sentences) -> {
                        sentences.forEach(sentence -> radio.sayAfter(0.7, sentence));
                        return List.of();
                    })),
            style("other-sentences", "Puts a sentence of its own and a line of status around each report")
                    .under(A1 + "12.6", VHF_D, EVERY)
                    .by(reporting(all -> Stream.of(
                                    List.of(Sentence.of("PXYZS", "RX", "1")),
                                    all,
                                    List.of(Sentence.of("CDHBT", "60", "A", "1")))
                            .flatMap(List::stream)
                            .toList())));

    private ReceiverStyles() {}

    /** A scan takes up to 1.8 s, so only the long dot pattern stops it. The working channel is not scanned. */
    private static Patch scans(boolean watch) {
        return WatchReceiver.FOUND_AFTER_S.changed((radio, hertz, seconds) -> {
            TrafficTuner tuner = TrafficTuner.of(radio);
            boolean parked = Procedures.of(radio)
                            .active()
                            .filter(SendingCall.class::isInstance)
                            .isPresent()
                    || hertz == AirSignal.UNKNOWN_FREQUENCY
                    || hertz == Channels.firstHz(tuner.tuned())
                    || hertz == Channels.secondHz(tuner.tuned());
            return parked || watch != tuner.distressFrequencies().contains(hertz)
                    ? seconds
                    : radio.random().nextDouble(0.5, 1.8);
        });
    }

    /** The copies of a format specifier are DX, DX, RX, RX. Two formats need both characters. */
    private static List<Integer> ofBothCharacters(SymbolReader.Copies copies) {
        List<Integer> all = copies.symbols();
        boolean oneCharacter = copies.role() == SymbolReader.Role.FORMAT
                && all.get(0).equals(all.get(2))
                && all.get(1).equals(all.get(3))
                && all.contains(DAMAGED);
        return oneCharacter && (all.contains(DISTRESS_ALERT) || all.contains(TO_ALL)) ? List.of() : all;
    }

    private static boolean onEdge(Radio radio, Message call) {
        return Area.of(new ArrayList<>(call.get(Field.ADDRESS)))
                .filter(area -> call.is(Field.FORMAT, TO_AREA))
                .flatMap(area -> OwnPosition.of(radio)
                        .position()
                        .filter(own -> own.latitudeDegrees() == area.corner().latitudeDegrees()
                                || own.longitudeDegrees() == area.corner().longitudeDegrees()))
                .isPresent();
    }
}
