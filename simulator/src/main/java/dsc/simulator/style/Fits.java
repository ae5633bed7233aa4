package dsc.simulator.style;

import dsc.bench.radio.RadioDescription;
import dsc.protocol.Band;
import dsc.protocol.StationClass;
import dsc.simulator.edition.EditionProfile;
import dsc.simulator.edition.Practice;
import java.util.List;
import java.util.function.Predicate;

/** Which radios have a choice. */
final class Fits {
    static final Predicate<RadioDescription> EVERY = radio -> true;
    static final Predicate<RadioDescription> ON_VHF = radio -> radio.band() == Band.VHF;
    static final Predicate<RadioDescription> ON_HF = ON_VHF.negate();
    static final Predicate<RadioDescription> COASTS = ofClass(StationClass.COAST);
    static final Predicate<RadioDescription> DEVICES = ofClass(StationClass.M);
    static final Predicate<RadioDescription> SHIPS = COASTS.or(DEVICES).negate();

    /** Those that have rules of their own, and not those of a fixed radio. */
    static final Predicate<RadioDescription> HANDHELDS =
            ofClass(StationClass.H).and(with(Practice.HANDHELD_IS_CLASS_D).negate());

    /** Built to an edition whose tables fix each call, as opposed to one whose notes list what a field may hold. */
    static final Predicate<RadioDescription> TABLED = with(Practice.FIXED_ANSWERS);

    static final Predicate<RadioDescription> UNTABLED = TABLED.negate();

    private Fits() {}

    static Predicate<RadioDescription> ofClass(StationClass... classes) {
        return radio -> List.of(classes).contains(radio.stationClass());
    }

    static Predicate<RadioDescription> with(Practice practice) {
        return radio -> EditionProfile.of(radio.edition()).practices().contains(practice);
    }
}
