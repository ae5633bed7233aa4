package dsc.cli.check;

import dsc.modem.HeardCall;
import dsc.protocol.Edition;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.EditionCheck;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.stream.Collectors;

/** A call's findings with the edition that they cite, and what every view takes from them. */
record CallVerdict(Edition edition, Assessment assessment, List<Edition> allowedBy) {
    CallVerdict(EditionCheck.Judged judged) {
        this(judged.edition(), judged.assessment(), judged.allowedBy());
    }

    Outcome outcome() {
        return assessment.verdict();
    }

    String summary() {
        return assessment.call().summary(edition);
    }

    List<Finding> with(Outcome outcome) {
        return assessment.findings().stream()
                .filter(finding -> finding.outcome() == outcome)
                .toList();
    }

    /** Why the call has its verdict. */
    String reason() {
        return outcome() == Outcome.PASS
                ? "every rule that was judged is met"
                        + assessment
                                .gravest("edition")
                                .map(which -> "; " + which.message())
                                .orElse("")
                : with(outcome()).stream().map(Finding::message).distinct().collect(Collectors.joining(". "));
    }

    /** Seconds into the recording at which a finding's slot starts, or else its call. */
    static double timeOf(Finding finding, HeardCall call) {
        Integer slot = finding.slot();
        double baud = call.reception().signal().baud().value();
        return slot == null ? call.startS() : call.phasingS() + slot * TenBitCode.BITS / baud;
    }
}
