package dsc.steps.runner.verify;

import dsc.evidence.folder.Problem;
import java.util.List;

/**
 * What came of judging a run again.
 *
 * @param replayed how many results were judged again
 * @param problems where the folder contradicts itself, whichever harness looks at it
 * @param differences where this harness judges otherwise than the record says
 * @param doubts verdicts that the evidence neither bears out nor contradicts
 * @param notes what the reader should know, though it is no sign of a change
 */
public record AuditFindings(
        int replayed, List<Problem> problems, List<Problem> differences, List<Problem> doubts, List<String> notes) {}
