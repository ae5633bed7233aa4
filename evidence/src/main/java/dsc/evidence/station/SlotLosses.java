package dsc.evidence.station;

/** How often each place was heard, and heard wrong, over all stations. What all of them lose, the receiver loses. */
final class SlotLosses {
    private final int[] heardAt = new int[SlotPlaces.PLACES];
    private final int[] wrongAt = new int[SlotPlaces.PLACES];

    void add(int place, boolean wrong) {
        heardAt[place]++;
        wrongAt[place] += wrong ? 1 : 0;
    }

    /** The share that is wrong at a place once one station's own counts are taken out. */
    double ofOthers(int place, int heard, int wrong) {
        return (wrongAt[place] - wrong) / (heardAt[place] - heard + 1.0);
    }
}
