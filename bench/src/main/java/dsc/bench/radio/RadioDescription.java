package dsc.bench.radio;

import dsc.protocol.Band;
import dsc.protocol.Edition;
import dsc.protocol.StationClass;
import java.util.List;
import java.util.Set;

/**
 * What the maker declares about a radio: its implementation conformance statement.
 *
 * @param groups the group identities stored in it
 * @param reports the received calls for which it puts out a DSC sentence
 * @param automatic the calls it is left set to acknowledge by itself, for runs without controls
 * @param positionInput the sentence types it takes a position from; empty when it has no such input
 * @param watch the distress frequencies that it watches in standby, in hertz
 * @param answerWaitS how long it may take to begin a transmission; the standard sets no limit
 */
public record RadioDescription(
        String name,
        String maker,
        String serialNumber,
        String firmware,
        Band band,
        StationClass stationClass,
        Edition edition,
        String mmsi,
        List<String> groups,
        Set<Option> options,
        Set<CallKind> reports,
        Set<CallKind> automatic,
        List<PositionSentence> positionInput,
        List<Long> watch,
        double answerWaitS) {

    /** An optional function. In files and tags it is written in lower case with hyphens. */
    public enum Option {
        /** Format 123. */
        AUTOMATIC_SERVICE,
        /** A watch receiver with no transmitter. */
        RECEIVE_ONLY,
        /** A GNSS receiver of its own; classes D, E, H and M always have one. */
        INTERNAL_GNSS,
        /** A VHF radio that moves to the channel named in a call. */
        CHANNEL_SWITCHING,
        /** An MF/HF radio that covers the HF bands as well as MF. */
        HF,
        /** A service mode that sends steady Y, steady B and continuous dots. */
        TEST_SIGNALS,
        /** ALF or ALR sentences for received calls. */
        ALERT_SENTENCES,
        /** It is for use in the United States, whose rules limit the carrier's error. */
        UNITED_STATES,
        /** A coast station's transmitter of less than 3 W, which those rules allow a wider limit. */
        BELOW_3_W
    }

    /** A sentence that carries a position. */
    public enum PositionSentence {
        RMC,
        GGA,
        GLL,
        GNS
    }

    /** Its class as its edition names it. */
    public String className() {
        return edition.nameOf(stationClass);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }
}
