package dsc.evidence.folder;

import dsc.evidence.Result;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;

/** The results of a check, which may be too many for memory: each is read from its entry whenever it is asked for. */
final class CheckEntries extends AbstractList<Result> implements RandomAccess {
    private final List<String> entries;
    private final Function<String, Result> reading;

    /** @param reading gives the result of an entry */
    CheckEntries(List<String> entries, Function<String, Result> reading) {
        this.entries = entries;
        this.reading = reading;
    }

    /** In the planned order. An unfinished check has no plan yet, and its ids are numbered. */
    static CheckEntries of(RunFolder folder) {
        Map<String, Integer> place = new HashMap<>();
        folder.run().planned().forEach(id -> place.putIfAbsent(RunLayout.entry(id), place.size()));
        List<String> entries = folder.entries().stream()
                .sorted(Comparator.<String>comparingInt(entry -> place.getOrDefault(entry, Integer.MAX_VALUE))
                        .thenComparing(String::length))
                .toList();
        return new CheckEntries(entries, folder::entry);
    }

    @Override
    public Result get(int index) {
        return reading.apply(entries.get(index));
    }

    @Override
    public int size() {
        return entries.size();
    }
}
