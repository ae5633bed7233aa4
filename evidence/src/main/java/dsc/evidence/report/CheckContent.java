package dsc.evidence.report;

import dsc.evidence.Counts;
import dsc.evidence.Result;
import dsc.evidence.Text;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.station.StationAudit;
import dsc.evidence.station.StationVerdict;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the reports of a check show. It holds no more of the calls than a reader can use.
 *
 * @param shown the results for the page, in full
 */
record CheckContent(RunFolder folder, StationAudit audit, List<Result> shown) {
    /** The most stations, and the most calls, that a report lists; the CSV files have them all. */
    static final int MOST_LISTED = 500;

    static CheckContent of(RunFolder folder) {
        StationAudit audit = StationAudit.of(folder.results());
        // Every failed station gets its first call before any gets its second.
        Set<String> ids = Stream.concat(
                        audit.failed().stream()
                                .flatMap(station -> station.broken().stream())
                                .map(rule -> rule.examples().get(0).id()),
                        folder.outlines().stream()
                                .sorted(Comparator.comparing(Result::verdict))
                                .map(Result::id))
                .distinct()
                .limit(MOST_LISTED)
                .collect(Collectors.toSet());
        List<Result> shown = folder.outlines().stream()
                .map(Result::id)
                .filter(ids::contains)
                .flatMap(id -> folder.result(id).stream())
                .toList();
        return new CheckContent(folder, audit, shown);
    }

    List<StationVerdict> failedAndListed() {
        return audit.failed().stream().limit(MOST_LISTED).toList();
    }

    boolean cutOff() {
        return folder.result(CutOffCheck.RESULT).isPresent();
    }

    /** How many results the page leaves out. */
    int unshown() {
        return folder.outlines().size() - shown.size();
    }

    /** The whole check in a few sentences. */
    List<String> summary() {
        Counts stations = audit.counts();
        Counts unknown = audit.unknownSenders().calls();
        List<String> lines = new ArrayList<>();
        lines.add(
                stations.total() == 0
                        ? "No station was identified."
                        : (stations.fail() == 0
                                        ? "No station"
                                        : stations.fail() + " of " + Text.count(stations.total(), "station"))
                                + " failed. " + stations.pass() + " passed, and " + stations.inconclusive()
                                + " could not be decided.");
        lines.add("Calls: " + calls(Counts::fail) + " failed, " + calls(Counts::pass) + " passed, and "
                + calls(Counts::inconclusive) + " inconclusive, as noise or the recording hid some detail.");
        if (unknown.total() > 0) {
            lines.add("The sender of " + Text.count(unknown.total(), "call")
                    + " is in doubt, and no station is blamed for " + (unknown.total() == 1 ? "it." : "them."));
        }
        int unread = folder.outcome().counts().error();
        if (unread > 0) {
            lines.add(Text.count(unread, "input") + " could not be read.");
        }
        int warnings = folder.inputs().size();
        if (warnings > 0) {
            lines.add("The inputs gave " + Text.count(warnings, "warning") + ", listed in this report.");
        }
        return lines;
    }

    /** All that a check stores of its inputs is the warnings that they gave, one in each file. */
    Stream<String> warnings() {
        return folder.inputs().stream()
                .flatMap(name -> folder.input(name).stream())
                .map(text -> new String(text, StandardCharsets.UTF_8));
    }

    /** When the calls were sent, as far as that is known. */
    String period() {
        return audit.first() == null
                ? "not recorded"
                : Particulars.time(audit.first()) + " to " + Particulars.time(audit.last()) + ", where a time is known";
    }

    private int calls(ToIntFunction<Counts> which) {
        return Stream.concat(audit.stations().stream(), Stream.of(audit.unknownSenders()))
                .map(StationVerdict::calls)
                .mapToInt(which)
                .sum();
    }
}
