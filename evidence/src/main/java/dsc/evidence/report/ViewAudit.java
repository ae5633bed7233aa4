package dsc.evidence.report;

import dsc.evidence.MadeBy;
import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;

/** Holds a run's views against its record: byte for byte where it can, and else by the verdicts that they state. */
final class ViewAudit {
    private static final long LARGEST_VIEW = 512L << 20;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> layoutNotCompared = new TreeSet<>();
    private final FileTree tree;
    private final ReportContent subject;
    private final MadeBy madeBy;

    private interface Reading<T> {
        T of(byte[] view) throws IOException, XMLStreamException;
    }

    private interface Agreement {
        boolean holds() throws IOException, XMLStreamException;
    }

    ViewAudit(RunFolder folder, MadeBy madeBy) {
        this.tree = folder.tree();
        this.subject = ReportContent.of(folder);
        this.madeBy = madeBy;
    }

    void addTo(Audit audit) {

        compare(StreamedView.CSV, StatedVerdicts::ofCsv);
        compare(StreamedView.STATIONS, StatedVerdicts::ofCsv);
        compare(StreamedView.JUNIT, StatedVerdicts::ofJunit);
        compare(StreamedView.HTML, StatedVerdicts::ofHtml);
        TraceView.render(subject, (name, fresh) -> compare(name, () -> fresh, TraceView::verdicts));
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
                    || (!repeatable && sameVerdicts(RunLayout.PDF, found.verdicts(), fresh.verdicts()));
        });
        judge(
                RunLayout.ALLURE_HTML,
                stored -> sameVerdicts(
                        RunLayout.ALLURE_HTML,
                        StatedVerdicts.ofAllurePage(stored),
                        StatedVerdicts.forAllurePage(subject)));
        if (tree.exists(RunLayout.ALLURE)) {
            Set<String> extra = new TreeSet<>(tree.files(RunLayout.ALLURE));
            AllureView.render(subject, (name, fresh) -> {
                if (!extra.remove(name) && (madeBy == MadeBy.THIS_VERSION || name.endsWith("-result.json"))) {
                    problems.add(new Problem(name, "is missing"));
                }
                compare(name, () -> fresh, file -> StatedVerdicts.ofAllure(name, file));
            });
            extra.stream()
                    .filter(name -> name.endsWith("-result.json"))
                    .forEach(name -> problems.add(new Problem(name, "is no result of this run")));
        }
        audit.problems().addAll(problems);
        if (!layoutNotCompared.isEmpty()) {
            audit.notes()
                    .add(
                            "the verdicts in " + String.join(", ", layoutNotCompared)
                                    + " are those of the record; the layout was not compared, as it cannot be rendered again byte for byte");
        }
    }

    /** By its hash first, as it may not fit the memory. */
    private void compare(StreamedView view, Reading<List<String>> verdicts) {
        if (madeBy != MadeBy.THIS_VERSION) {
            compare(view.file, () -> view.bytes(subject), verdicts);
        } else {
            settle(view.file, () -> tree.hash(view.file).equals(view.hash(subject)));
        }
    }

    private void compare(String name, Supplier<byte[]> render, Reading<List<String>> verdicts) {
        judge(name, stored -> {
            byte[] fresh = render.get();
            return Arrays.equals(stored, fresh)
                    || (madeBy != MadeBy.THIS_VERSION && sameVerdicts(name, verdicts.of(stored), verdicts.of(fresh)));
        });
    }

    private void judge(String name, Reading<Boolean> agrees) {
        settle(name, () -> agrees.of(tree.bytes(name, LARGEST_VIEW)));
    }

    /** A view that is not there misleads nobody, and the hashes tell if it once was. */
    private void settle(String name, Agreement agreement) {
        try {
            if (tree.exists(name) && !agreement.holds()) {
                problems.add(new Problem(name, "does not say what the record says"));
            }
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            // The libraries fail in many ways on a file that they did not write.
            problems.add(new Problem(name, "cannot be read as a report"));
        }
    }

    private boolean sameVerdicts(String name, List<String> stated, List<String> fresh) {
        boolean same = stated.equals(fresh) || FirstLayout.of(subject, name).equals(Optional.of(stated));
        if (same) {
            layoutNotCompared.add(name.split("/", 2)[0]);
        }
        return same;
    }
}
