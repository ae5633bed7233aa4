package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.PanelValue.Word;
import dsc.bench.control.Readout;
import dsc.bench.control.Request;
import java.util.Optional;

/** What many benches and radios are without. A bench file can name them, so that the operator is not asked even once. */
public enum Lack {
    GNSS_SIMULATOR("a GNSS simulator"),
    SERVICE_ACCESS("the maker's service access, to change the MMSI"),
    MANUAL_POSITION("a radio that takes a position by hand"),
    POSITION_ERASURE("a way to erase the radio's position"),
    CALL_LIST("a display that lists the open calls");

    private final String words;

    Lack(String words) {
        this.words = words;
    }

    /** The one that would stand in the way of a request. */
    public static Optional<Lack> of(Request request) {
        if (request instanceof Request.Change change) {
            boolean none = change.value() == Word.NONE;
            return Optional.ofNullable(
                    switch (change.setting()) {
                        case GNSS -> change.value() instanceof PanelValue.Fix ? GNSS_SIMULATOR : null;
                        case SERVICE_MMSI -> SERVICE_ACCESS;
                        case POSITION -> none ? POSITION_ERASURE : MANUAL_POSITION;
                        default -> null;
                    });
        }
        return Optional.of(CALL_LIST)
                .filter(list -> request instanceof Request.Read read && read.readout() == Readout.PROCEDURES);
    }

    public String words() {
        return words;
    }
}
