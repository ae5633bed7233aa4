package dsc.simulator.style;

import static dsc.simulator.patch.Citations.A1;
import static dsc.simulator.patch.Citations.GENERAL_CALL;
import static dsc.simulator.patch.Citations.LEGACY_VHF_A;
import static dsc.simulator.patch.Citations.VHF_D;
import static dsc.simulator.patch.Citations.VHF_H;
import static dsc.simulator.patch.Patches.bursts;
import static dsc.simulator.style.Fits.EVERY;
import static dsc.simulator.style.Fits.HANDHELDS;
import static dsc.simulator.style.Fits.SHIPS;
import static dsc.simulator.style.Fits.TABLED;
import static dsc.simulator.style.Fits.with;
import static dsc.simulator.style.Style.style;

import dsc.protocol.Position;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.edition.Practice;
import dsc.simulator.position.OwnFix;
import dsc.simulator.position.OwnPosition;
import dsc.simulator.position.PositionInput;
import dsc.simulator.radio.Patch;
import dsc.simulator.transmit.CallBurst;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Choices in keeping, sending and asking for the radio's own position. */
final class PositionStyles {

    static final List<Style> ALL = List.of(
            style("rounds-minutes", "Rounds the minutes of a position that it sends without an expansion")
                    .under(
                            GENERAL_CALL + "10",
                            LEGACY_VHF_A,
                            with(Practice.EXPANSION).negate())
                    .by(holds(Position::rounded)),
            style("two-decimals", "Keeps its position to the nearest 0.01 minute")
                    .under(A1 + "11.4", VHF_D, with(Practice.EXPANSION))
                    .by(holds(at -> new Position(
                            (at.latitude() + 50) / 100 * 100,
                            at.south(),
                            (at.longitude() + 50) / 100 * 100,
                            at.west()))),
            style("zero-is-south-west", "Takes the equator for south, and 0° and 180° for west")
                    .under(A1 + "8.1.2", VHF_D, EVERY)
                    .by(holds(at -> new Position(
                            at.latitude(),
                            at.south() || at.latitude() == 0,
                            at.longitude(),
                            at.west() || at.longitudeDegrees() % 180 == 0))),
            style("expands-unknown-position", "Follows an unknown position with an expansion of zeros")
                    .under(A1 + "8.1.2", VHF_D, with(Practice.EXPANSION))
                    .by(bursts(PositionStyles::expandedWithZeros)),
            style(
                            "time-of-first-fix",
                            "Keeps the time of a fix for as long as the position does not change, up to 3 min")
                    .under(A1 + "8.1.3", VHF_D, SHIPS)
                    .by(PositionInput.FIX.changed((radio, sentence, fix) -> fix.map(fresh -> OwnPosition.of(radio)
                            .fix()
                            .filter(held -> barelyOlder(held, fresh))
                            .orElse(fresh)))),
            style("time-outlasts-position", "Still sends the time of a position that it has erased")
                    .under(A1 + "12.7", VHF_D, SHIPS.and(TABLED))
                    .by(OwnPosition.KEEPS_TIME.setTo(true)),
            style("slow-fallback", "Turns to its own GNSS receiver 9 min after the outside data stopped")
                    .under(A1 + "12.7", VHF_D, SHIPS)
                    .by(OwnPosition.PATIENCE_S.setTo(540.0)),
            style("reminder-at-reset", "Sounds the position reminder whenever it has no position, until it is silenced")
                    .under(A1 + "12.7", VHF_D, SHIPS)
                    .by(remindsAfter(0)),
            style(
                            "reminder-after-a-while",
                            "Sounds the position reminder after 30 s without a position, until it is silenced")
                    .under(A1 + "12.7", VHF_D, SHIPS)
                    .by(remindsAfter(30)),
            style("early-reminder", "Reminds the operator when the position is 2 h old")
                    .under(A1 + "12.7", VHF_D, SHIPS)
                    .by(OwnPosition.REMINDER_S
                            .setTo(2 * 3600.0)
                            .and(OwnPosition.REMINDER_SOUND_S.setTo(Double.POSITIVE_INFINITY))),
            style("handheld-without-reminder", "Has no position reminder, which only a fixed radio must have")
                    .under(A1 + "12.7", VHF_H, HANDHELDS)
                    .by(OwnPosition.REMINDER_S
                            .setTo(Double.POSITIVE_INFINITY)
                            .and(remindsAfter(Double.POSITIVE_INFINITY))));

    private PositionStyles() {}

    private static Patch holds(UnaryOperator<Position> change) {
        return OwnPosition.IN_USE.changed(
                (radio, aged, fix) -> new OwnFix(change.apply(fix.position()), fix.time(), fix.source()));
    }

    private static Patch remindsAfter(double seconds) {
        return OwnPosition.RESET_REMINDER_S
                .setTo(seconds)
                .and(OwnPosition.START_REMINDER_S.setTo(seconds))
                .and(OwnPosition.REMINDER_SOUND_S.setTo(Double.POSITIVE_INFINITY));
    }

    private static Stream<CallBurst> expandedWithZeros(CallBurst burst) {
        List<Message> calls = new ArrayList<>(burst.calls());
        Message last = calls.get(calls.size() - 1);
        if (last.is(Field.POSITION, 99)) {
            calls.set(calls.size() - 1, last.with(Field.FRACTION, List.of(0, 0, 0, 0)));
        }
        return Stream.of(new CallBurst(calls, burst.hertz()));
    }

    private static boolean barelyOlder(OwnFix held, OwnFix fresh) {
        return IntStream.rangeClosed(1, 3)
                .anyMatch(minutes -> held.later(60 * minutes).equals(fresh));
    }
}
