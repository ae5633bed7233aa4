package dsc.evidence.report;

import dsc.evidence.RunFolderException;
import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.Integrity;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * All that can be checked in a run folder without replaying it: the hashes, that the record agrees
 * with itself, and that the views say what the record says.
 *
 * @param notes what could not be checked, which is no sign of forgery
 */
public record Audit(List<Problem> problems, List<String> notes) {
    private static final long LARGEST_PDF = 64L << 20;
    private static final String DISAGREES = "does not say what the record says";

    /** Audits a folder as the given version of the harness. */
    public static Audit of(RunFolder folder, String harness) {
        List<Problem> problems = new ArrayList<>(Integrity.ofHashes(folder));
        List<String> notes = new ArrayList<>();
        List<Problem> record = Integrity.ofRecord(folder);
        problems.addAll(record);
        if (record.isEmpty() && folder.run().finished() != null) {
            boolean sameVersion = harness.equals(folder.run().harness());
            if (!sameVersion) {
                notes.add("the run was made by dsc " + folder.run().harness()
                        + ", whose reports may be laid out differently, so only " + RunLayout.CSV + " and "
                        + RunLayout.JUNIT
                        + " were compared with the record");
            }
            try {
                problems.addAll(ofViews(folder, sameVersion));
            } catch (RunFolderException e) {
                problems.add(new Problem("reports", "cannot be checked: " + e.getMessage()));
            }
        }
        return new Audit(problems, notes);
    }

    /** A view that is not there misleads nobody, and the hashes tell if it once was. */
    private static List<Problem> ofViews(RunFolder folder, boolean all) {
        ReportContent subject = ReportContent.of(folder);
        FileTree tree = folder.tree();
        List<Problem> problems = new ArrayList<>();
        BiConsumer<String, byte[]> compare = (name, fresh) -> {
            if (!tree.exists(name)
                    || tree.size(name) != fresh.length
                    || !Arrays.equals(tree.bytes(name, fresh.length), fresh)) {
                problems.add(new Problem(name, DISAGREES));
            }
        };
        if (tree.exists(RunLayout.CSV)) {
            compare.accept(RunLayout.CSV, CsvView.render(subject));
        }
        if (tree.exists(RunLayout.JUNIT)) {
            compare.accept(RunLayout.JUNIT, JunitView.render(subject));
        }
        if (all && tree.exists(RunLayout.HTML)) {
            compare.accept(RunLayout.HTML, HtmlView.render(subject));
        }
        if (all && tree.exists(RunLayout.PDF) && !PdfAudit.agrees(tree.bytes(RunLayout.PDF, LARGEST_PDF), subject)) {
            problems.add(new Problem(RunLayout.PDF, DISAGREES));
        }
        if (all && tree.exists(RunLayout.ALLURE)) {
            Set<String> extra = new TreeSet<>(tree.files(RunLayout.ALLURE));
            AllureView.render(subject, compare.andThen((name, fresh) -> extra.remove(name)));
            extra.stream()
                    .filter(name -> name.endsWith("-result.json"))
                    .forEach(name -> problems.add(new Problem(name, "is no result of this run")));
        }
        return problems;
    }
}
