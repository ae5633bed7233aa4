package dsc.modem.internal.search;

import dsc.modem.internal.dsp.SampleHistory;
import dsc.protocol.Band;
import java.util.function.Consumer;

/** Looks for the phasing sequences of one band. */
public sealed interface CallSearch permits VhfSearch, HfSearch {
    /** How far back a scanner may start, in bits, when the spectrum shows a reason for it. */
    int LOOK_BACK_BITS = 720; // on VHF 0.6 s, which is longer than the spectrum takes to show a call

    /** A search from the end of the tape on. */
    static CallSearch of(Band band, SampleHistory tape, RecentSpectra spectra, Consumer<SyncCandidate> listener) {
        return band == Band.VHF ? new VhfSearch(tape, spectra, listener) : new HfSearch(tape, spectra, listener);
    }

    /**
     * Searches up to a position.
     *
     * @param last whether no more of this audio will come
     * @param dozing whether to scan only where the spectrum shows a signal, which is cheaper and less sensitive
     */
    void advance(long until, boolean last, boolean dozing);
}
