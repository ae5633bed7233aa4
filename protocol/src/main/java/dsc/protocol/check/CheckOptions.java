package dsc.protocol.check;

import dsc.protocol.Edition;
import dsc.protocol.InputException;
import dsc.protocol.Measurement;
import dsc.protocol.StationClass;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a call besides the call itself.
 *
 * @param edition the text to judge by
 * @param sender the sender's class; null passes a call that any class may send
 * @param direct the audio comes straight from the radio, through no squelch and no SSB receiver
 * @param clockPpm how fast the sample clock runs, in parts per million; null if it is not calibrated
 * @param repeat the call follows another with no gap, so that an edition may let it go without dots
 */
public record CheckOptions(
        Edition edition,
        @Nullable StationClass sender,
        boolean direct,
        @Nullable Measurement clockPpm,
        boolean repeat) {
    /** The clock of generated audio. */
    public static final Measurement EXACT_CLOCK = new Measurement(0, 0);

    public CheckOptions {
        if (sender != null && !edition.classes().contains(sender)) {
            throw new InputException(edition.lacks(sender));
        }
    }

    /** For an off-air recording from any class, made with an uncalibrated clock. */
    public static CheckOptions of(Edition edition) {
        return new CheckOptions(edition, null, false, null, false);
    }

    CheckOptions withEdition(Edition value) {
        return new CheckOptions(value, sender, direct, clockPpm, repeat);
    }

    public CheckOptions withSender(@Nullable StationClass value) {
        return new CheckOptions(edition, value, direct, clockPpm, repeat);
    }

    public CheckOptions withDirect(boolean value) {
        return new CheckOptions(edition, sender, value, clockPpm, repeat);
    }

    public CheckOptions withClockPpm(@Nullable Measurement value) {
        return new CheckOptions(edition, sender, direct, value, repeat);
    }

    public CheckOptions withRepeat(boolean value) {
        return new CheckOptions(edition, sender, direct, clockPpm, value);
    }

    /** A rule that cites where the edition lays down a subject of {@code clauses.csv}. */
    Rule rule(String id, String clause, String subject) {
        return new Rule(id, edition.clause(clause), subject);
    }
}
