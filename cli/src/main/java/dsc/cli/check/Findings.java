package dsc.cli.check;

import dsc.modem.HeardCall;
import dsc.protocol.TenBitCode;
import dsc.protocol.check.Assessment;
import dsc.protocol.check.Finding;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.stream.Collectors;

/** What every view of a verdict takes from the findings. */
final class Findings {
    private Findings() {}

    static List<Finding> with(Assessment assessment, Outcome outcome) {
        return assessment.findings().stream()
                .filter(finding -> finding.outcome() == outcome)
                .toList();
    }

    /** Why a call has its verdict. */
    static String reason(Assessment assessment) {
        if (assessment.verdict() == Outcome.PASS) {
            return "every rule that was judged is met";
        }
        return with(assessment, assessment.verdict()).stream()
                .map(Finding::message)
                .distinct()
                .collect(Collectors.joining(". "));
    }

    /** Seconds into the recording at which a finding's slot starts, or else its call. */
    static double timeOf(Finding finding, HeardCall call) {
        Integer slot = finding.slot();
        return slot == null
                ? call.startS()
                : call.phasingS()
                        + slot
                                * TenBitCode.BITS
                                / call.reception().signal().baud().value();
    }
}
