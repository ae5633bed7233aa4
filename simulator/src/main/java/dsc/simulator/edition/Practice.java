package dsc.simulator.edition;

/** What a radio does under some editions and not under others. Clauses are those of M.493-16. */
public enum Practice {
    /** Only the calls of a closed list are sent (Tables A1-4.1 to A1-4.10.2). */
    CALL_TABLES,
    /** An individual acknowledgement, and any call to a coast station, has 20 dot bits (A1 §3.4.2). */
    SHORT_DOTS_FOR_ANSWERS,
    /** A position is followed by the fractions of its minutes (A1 §11.4). */
    EXPANSION,
    /** An alert can be cancelled by its sender (A1 §8.6). */
    SELF_CANCEL,
    /** Category 106 is the automatic connection system, whose calls count down (Table A1-4.9.2). */
    ACS,
    /** A distant distress and a duplicate relay do not alarm (A1 §12.1.6, §12.1.8). */
    ALARM_FILTER,
    /** An HF alert goes out on all bands unless the operator chooses otherwise (A3 §3.1). */
    MULTI_FREQUENCY_DEFAULT,
    /** Medical and neutral calls must be enabled, and routine traffic keeps off the distress channels (A1 §12.9). */
    MISUSE_GUARDS,
    /** The tables fix the category and telecommands of an acknowledgement, which otherwise echoes the call. */
    FIXED_ANSWERS,
    /** Any call may name a channel in any form, or none, and its acknowledgement echoes that. */
    FREE_MESSAGE_2,
    /** A VHF call of the automatic service has one channel element (Table A1-4.10.1). */
    SINGLE_CHANNEL_ELEMENT,
    /** The end of an automatic service call tells how long it lasted. */
    CALL_DURATION,
    /** A ship calls a coast station on 2189.5 kHz, and keeps 2177 kHz for calls between ships. */
    PAIRED_MF_CALLING,
    /** A ship's relay names a mode, though the alert named none (Table A1-4.3). */
    RELAY_NAMES_MODE,
    /** The acknowledgement of a relay to many ends in 122, not 127 (Table A1-4.4). */
    RELAY_ANSWER_ENDS_IN_122,
    /** A ship's radio that is switched off cancels its unacknowledged alert (A1 §12.12). */
    CANCEL_AT_SWITCH_OFF,
    /** The indication is repeated for minutes, and is not one brief sound (A4 §2.3). */
    REPEATED_INDICATION,
    /** A man-overboard device sends test calls (Table A1-4.7). */
    DEVICE_TEST,
    /** Classes D, E and H send position requests (Table A1-4.7). */
    SMALL_CLASS_ASKS_POSITION,
    /** Class D acknowledges a relay (Table A1-4.4). */
    CLASS_D_ANSWERS_RELAY,
    /** Class E refuses a routine call (Table A1-4.9.1). */
    CLASS_E_REFUSES,
    /** A handheld receives an individual urgency or safety call for telephony (Table A1-4.7). */
    HANDHELD_TAKES_PRIORITY_CALL,

    /** A handheld receives the acknowledgement of a relay to one station (Table A1-4.4). */
    HANDHELD_TAKES_RELAY_ANSWER,
    /** An EPIRB's alert is relayed, and the relay acknowledged (M.493-14 Tables A1-4.3, A1-4.4). */
    EPIRB_RELAYS,
    /** A distress call may ask for FEC telex (M.493-14 Tables A1-4.1 to A1-4.4). */
    DISTRESS_BY_FEC,
    /** A ship's urgency and safety calls may ask for telex (M.493-14 Tables A1-4.6, A1-4.7). */
    PRIORITY_TELEX,
    /** An individual call for traffic can be accepted without the operator (M.493-14 A4 §3.2.1.2). */
    AUTOMATIC_ACCEPTANCE,
    /** Every sound but those for distress and urgency can be turned off (M.493-14 A1 §12.1). */
    QUIET_SETTING,
    /** A frequency is in hundreds of hertz, never in tens (M.493-13 A1 §8.3.2). */
    SIX_DIGIT_FREQUENCIES,
    /** No expansion follows the answer to a position request (M.493-13 Table 4.7). */
    BARE_POSITION_ANSWER,
    /** Classes D and E take no position request (M.493-13 Table 4.7). */
    SMALL_CLASS_KEEPS_POSITION,
    /** Class D neither sends nor takes the refusal of a routine call (M.493-13 Table 4.9). */
    CLASS_D_NEVER_REFUSES,
    /** A handheld has the settings of a fixed radio, and takes no relay (M.493-13 A2 §4). */
    HANDHELD_IS_CLASS_D,
    /** Only a call about an EPIRB names no mode (M.493-13 Tables 4.1 to 4.4). */
    NO_DEVICE_CALLS,
    /** A radio that starts without a position does not say so (M.493-13 A1 §12.7). */
    NO_START_REMINDER,
    /** A VHF radio moves to the channel of a call before that is accepted (M.493-13 A1 §12.5). */
    SWITCHES_UNASKED
}
