package dsc.modem;

/** How far the audio of a call is known, and what lies beyond. */
record AudioLimit(long position, Kind kind) {
    enum Kind {
        MORE_TO_COME,
        /** Nothing of this call: silence, or the next call. */
        SILENCE,
        END_OF_RECORDING
    }
}
