package dsc.evidence.report;

import dsc.evidence.RunFolderException;
import dsc.evidence.Verdict;
import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.Hashes;
import dsc.evidence.folder.Integrity;
import dsc.evidence.folder.Problem;
import dsc.evidence.folder.RunFolder;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.folder.Signatures;
import dsc.evidence.folder.WriteLock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;

/** Renders a run's views and hashes the folder. */
public final class Reports {
    private Reports() {}

    /** Loads the PDF library in the background, for a run that will wait on a radio before it needs it. */
    public static void warmUp() {
        Thread thread = new Thread(
                () -> {
                    PdfPages pages = new PdfPages(new PdfFonts("", List::of), "", List.of());
                    pages.open();
                    pages.banner(Verdict.PASS, false, "");
                    pages.close();
                },
                "report-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Publishes a run that was just closed, and returns warnings for the user. */
    public static List<String> publish(RunFolder folder) {
        try (WriteLock lock = new WriteLock(folder.tree())) {
            List<String> warnings = render(folder);
            Hashes.seal(folder);
            return warnings;
        }
    }

    /**
     * Renders the views of a stored run again, and returns warnings for the user. A record that was
     * changed is refused, as fresh hashes would hide it; so is a signed run, whose signature would break.
     */
    public static List<String> republish(RunFolder folder, boolean allureHtml) {
        if (Signatures.isSigned(folder)) {
            throw new RunFolderException(
                    folder.dir()
                            + ": the run is signed, and new reports would break the signature; render them into a copy with --out");
        }
        FileTree tree = folder.tree();
        try (WriteLock lock = new WriteLock(tree)) {
            List<String> warnings = new ArrayList<>();
            List<Problem> outsideRecord = Integrity.requireIntact(folder);
            Set<String> strangers = outsideRecord.stream()
                    .map(Problem::subject)
                    .filter(name -> !RunLayout.isView(name))
                    .collect(Collectors.toSet());
            strangers.stream()
                    .sorted()
                    .forEach(name -> warnings.add(name + " is no part of the run, and gets no hash"));
            if (folder.run().finished() != null && !tree.exists(RunLayout.SUMS)) {
                warnings.add(RunLayout.SUMS + " was missing, so the record could not be checked against it");
            }
            List.of(RunLayout.ALLURE, RunLayout.ALLURE_HTML, RunLayout.TRACES).forEach(tree::delete);
            warnings.addAll(render(folder));
            if (allureHtml) {
                AllureHtml.render(tree);
            }
            if (folder.run().finished() != null) {
                Hashes.seal(folder, strangers);
            }
            return warnings;
        }
    }

    private static List<String> render(RunFolder folder) {
        ReportContent subject = ReportContent.of(folder);
        FileTree tree = folder.tree();
        PdfFonts fonts = new PdfFonts(folder.run().bench().font(), SystemFonts::find);
        List<Runnable> views = List.of(
                () -> tree.replace(RunLayout.PDF, PdfView.render(subject, fonts)),
                () -> StreamedView.HTML.store(subject, tree),
                () -> {
                    StreamedView.CSV.store(subject, tree);
                    StreamedView.JUNIT.store(subject, tree);
                    if (subject.isCheck()) {
                        StreamedView.STATIONS.store(subject, tree);
                    }
                    AllureView.render(subject, tree::create);
                    TraceView.render(subject, tree::create);
                });
        if (subject.isCheck()) {
            // Side by side, those of a long watch would need their memory all at once.
            views.forEach(Runnable::run);
            return fonts.warnings();
        }
        try {
            CompletableFuture.allOf(views.stream()
                            .map(view -> CompletableFuture.runAsync(view, task -> new Thread(task, "report").start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return fonts.warnings();
    }
}
