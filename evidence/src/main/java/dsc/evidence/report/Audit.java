package dsc.evidence.report;

import dsc.evidence.MadeBy;
import dsc.evidence.RunFolderException;
import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.Integrity;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;

/**
 * All that can be checked in a run folder without replaying it: the hashes, that the record agrees with itself, and
 * that the views say what the record says.
 */
public final class Audit {
    private static final long LARGEST_VIEW = 512L << 20;

    private final FileTree tree;
    private final MadeBy madeBy;
    private final List<Problem> problems;
    private final Set<String> layoutNotCompared = new TreeSet<>();

    private interface Reading {
        Collection<String> of(byte[] view) throws IOException, XMLStreamException;
    }

    /** Audits a folder as the given version of the harness. Of an unknown version's views nothing can be said. */
    public Audit(RunFolder folder, String harness) {
        tree = folder.tree();
        madeBy = MadeBy.of(folder.run(), harness);
        problems = new ArrayList<>(Integrity.ofHashes(folder));
        List<Problem> record = Integrity.ofRecord(folder);
        problems.addAll(record);
        if (record.isEmpty() && folder.run().finished() != null && madeBy != MadeBy.UNKNOWN_VERSION) {
            try {
                compareViews(ReportContent.of(folder));
            } catch (RunFolderException e) {
                problems.add(new Problem("reports", "cannot be checked: " + e.getMessage()));
            }
        }
    }

    public List<Problem> problems() {
        return problems;
    }

    /** What could not be checked, which is no sign of forgery. */
    public List<String> notes() {
        return layoutNotCompared.isEmpty()
                ? List.of()
                : List.of(
                        "the verdicts in " + String.join(", ", layoutNotCompared)
                                + " are those of the record; the layout was not compared, as it cannot be rendered again byte for byte");
    }

    private void compareViews(ReportContent subject) {
        boolean first = subject.run().harness().equals("1.0.0");
        FirstLayout layout = new FirstLayout(subject);
        compare(RunLayout.CSV, () -> CsvView.render(subject), StatedVerdicts::ofCsv, stated -> false);
        compare(RunLayout.JUNIT, () -> JunitView.render(subject), StatedVerdicts::ofJunit, stated -> false);
        compare(
                RunLayout.HTML,
                () -> HtmlView.render(subject),
                StatedVerdicts::ofHtml,
                stated -> first && stated.equals(layout.html()));
        judge(RunLayout.PDF, stored -> {
            // No font is read from the machine, and another font breaks lines elsewhere.
            PdfFonts fonts = new PdfFonts("", List::of);
            PdfAudit fresh = PdfAudit.read(PdfView.render(subject, fonts), Integer.MAX_VALUE);
            PdfAudit found = PdfAudit.read(
                    stored, 2 * fresh.pages().size() + subject.results().size());
            boolean repeatable = madeBy == MadeBy.THIS_VERSION
                    && subject.run().bench().font().isEmpty()
                    && fonts.warnings().isEmpty();
            return found.equals(fresh)
                    || (!repeatable
                            && noted(
                                    RunLayout.PDF,
                                    found.verdicts().equals(fresh.verdicts())
                                            || (first && found.verdicts().equals(layout.pdf()))));
        });
        judge(
                RunLayout.ALLURE_HTML,
                stored -> noted(
                        RunLayout.ALLURE_HTML,
                        StatedVerdicts.ofAllurePage(stored).equals(StatedVerdicts.forAllurePage(subject))));
        if (tree.exists(RunLayout.ALLURE)) {
            Set<String> extra = new TreeSet<>(tree.files(RunLayout.ALLURE));
            AllureView.render(subject, (name, fresh) -> {
                if (!extra.remove(name) && (madeBy == MadeBy.THIS_VERSION || name.endsWith("-result.json"))) {
                    problems.add(new Problem(name, "is missing"));
                }
                compare(name, () -> fresh, file -> StatedVerdicts.ofAllure(name, file), stated -> false);
            });
            extra.stream()
                    .filter(name -> name.endsWith("-result.json"))
                    .forEach(name -> problems.add(new Problem(name, "is no result of this run")));
        }
    }

    private void compare(
            String name, Supplier<byte[]> render, Reading verdicts, Predicate<Collection<String>> earlierLayout) {
        judge(name, stored -> {
            byte[] fresh = render.get();
            return Arrays.equals(stored, fresh)
                    || (madeBy != MadeBy.THIS_VERSION
                            && noted(
                                    name,
                                    verdicts.of(stored).equals(verdicts.of(fresh))
                                            || earlierLayout.test(verdicts.of(stored))));
        });
    }

    private interface ViewTest {
        boolean passes(byte[] stored) throws IOException, XMLStreamException;
    }

    /** A view that is not there misleads nobody, and the hashes tell if it once was. */
    private void judge(String name, ViewTest test) {
        try {
            if (tree.exists(name) && !test.passes(tree.bytes(name, LARGEST_VIEW))) {
                problems.add(new Problem(name, "does not say what the record says"));
            }
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            // The libraries fail in many ways on a file that they did not write.
            problems.add(new Problem(name, "cannot be read as a report"));
        }
    }

    private boolean noted(String name, boolean sameVerdicts) {
        if (sameVerdicts) {
            layoutNotCompared.add(name.split("/", 2)[0]);
        }
        return sameVerdicts;
    }
}
