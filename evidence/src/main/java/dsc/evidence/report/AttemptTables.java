package dsc.evidence.report;

import dsc.evidence.AttemptRecord;
import dsc.evidence.OperatorNote;
import dsc.evidence.folder.RunLayout;
import dsc.evidence.report.Table.Column;
import dsc.evidence.report.Table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What the people at the bench did beyond the plan: the scenarios that they played again, and their notes. */
final class AttemptTables {
    private static final Pattern PHOTO = Pattern.compile("photo-\\d+\\.(jpg|png)");

    private AttemptTables() {}

    /** @param photo its path inside the run folder; empty for a plain note */
    record Note(String id, int attempt, String text, String photo) {}

    static Table attempts(ReportContent subject) {
        return new Table(
                "Scenarios that were played more than once",
                List.of(
                        new Column("Result", 25),
                        new Column("Attempt", 24),
                        new Column("Why it was played again", 26),
                        new Column("Finding", 30),
                        Table.VERDICT),
                subject.attempts().stream()
                        .map(one -> Row.of(
                                one.verdict(),
                                one.id(),
                                one.attempt().number() + (one.counts() ? ", which counts" : ", set aside") + "\n"
                                        + Particulars.time(one.attempt().started()),
                                one.attempt().reason().isEmpty()
                                                && one.attempt().number() > 1
                                        ? "It is in another of the merged runs"
                                        : one.attempt().reason(),
                                one.finding()))
                        .toList());
    }

    static List<Note> notes(ReportContent subject) {
        List<Note> notes = new ArrayList<>();
        subject.attempts().stream()
                .filter(one -> !one.counts())
                .forEach(one -> add(notes, one.id(), one.entry(), one.attempt()));
        subject.played().forEach((id, attempt) -> add(notes, id, RunLayout.entry(id), attempt));
        notes.sort(Comparator.comparing(Note::id).thenComparingInt(Note::attempt));
        return notes;
    }

    static Table table(List<Note> notes) {
        return new Table(
                "The operator's notes and photographs",
                List.of(
                        new Column("Result", 25),
                        new Column("Attempt", 9),
                        new Column("Note", 42),
                        new Column("Photograph", 35)),
                notes.stream()
                        .map(note -> Row.of(null, note.id, note.attempt, note.text, note.photo))
                        .toList());
    }

    /** Only a name that the harness gives is linked to. */
    private static void add(List<Note> notes, String id, String entry, AttemptRecord attempt) {
        for (OperatorNote note : attempt.notes()) {
            boolean linked = note.photo() != null && PHOTO.matcher(note.photo()).matches();
            notes.add(new Note(id, attempt.number(), note.text(), linked ? entry + "/" + note.photo() : ""));
        }
    }
}
