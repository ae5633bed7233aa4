package dsc.bench.link;

import java.util.List;

/**
 * What a bench with one receiver is to listen for.
 *
 * @param frequenciesHz more than one only for a link that scans
 * @param whileSending a verdict rests on hearing the radio through the bench's own signal
 */
public record Listening(List<Long> frequenciesHz, boolean whileSending) {
    public Listening {
        frequenciesHz = List.copyOf(frequenciesHz);
    }
}
