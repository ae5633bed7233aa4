package dsc.simulator.call;

import dsc.protocol.Band;
import java.util.Collections;
import java.util.List;

/** The command symbols (M.493-16 Table A1-3). */
public final class Codes {
    public static final int TO_AREA = 102;
    public static final int DISTRESS_ALERT = 112;
    public static final int TO_GROUP = 114;
    public static final int TO_ALL = 116;
    public static final int TO_ONE = 120;
    public static final int AUTOMATIC_CALL = 123;

    public static final int ROUTINE = 100;
    /** Ship's business in the legacy edition. */
    public static final int ACS = 106;

    public static final int SAFETY = 108;
    public static final int URGENT = 110;
    public static final int IN_DISTRESS = 112;

    public static final int UNDESIGNATED = 107;
    public static final int MAN_OVERBOARD = 110;
    public static final int EPIRB = 112;

    public static final int F3E = 100;
    public static final int DUPLEX = 101;
    public static final int POLLING = 103;
    public static final int UNABLE = 104;
    public static final int END_OF_CALL = 105;
    public static final int DATA = 106;
    public static final int J3E = 109;
    public static final int ACKNOWLEDGING = 110;
    public static final int H3E = 111;
    public static final int RELAYING = 112;
    public static final int FEC = 113;
    public static final int ARQ = 115;
    public static final int TESTING = 118;
    public static final int SHIP_POSITION = 121;

    public static final int NEUTRAL = 110;
    public static final int MEDICAL = 111;
    public static final int LAST_ACS_CALL = 120;

    public static final int EOS_RQ = 117;
    public static final int EOS_BQ = 122;
    public static final int EOS_PLAIN = 127;

    public static final int POSITION_MARK = 55;
    public static final int FINER_POSITION = 100;
    public static final int FILLER = 126;

    /** Stands for a symbol that neither copy gave. */
    public static final int DAMAGED = -1;

    private Codes() {}

    /** The mode that stands for speech on a band. */
    public static int telephony(Band band) {
        return band == Band.VHF ? F3E : J3E;
    }

    public static List<Integer> fillers(int count) {
        return Collections.nCopies(count, FILLER);
    }
}
