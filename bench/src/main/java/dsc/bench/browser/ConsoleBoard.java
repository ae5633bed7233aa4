package dsc.bench.browser;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import dsc.bench.control.Exhibit;
import dsc.bench.control.RunProgress;
import dsc.bench.operator.Announcement;
import dsc.bench.operator.Prompt;
import dsc.bench.operator.Response;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the run and the page have to say to each other. It is kept here, so that a page can come and go. */
final class ConsoleBoard {
    private record Posted(Announcement what, long atNs) {
        PageState.Countdown countdown() {
            return new PageState.Countdown(what.text(), Math.max(0, what.seconds() - since(atNs)));
        }
    }

    private final Map<Announcement.Kind, Posted> latest = new EnumMap<>(Announcement.Kind.class);
    private final List<String> remarks = new ArrayList<>();
    private final ExhibitTray tray = new ExhibitTray();
    private @Nullable RunProgress progress;
    private long progressNs;
    private @Nullable Prompt prompt;
    private int number;
    private @Nullable Response response;
    private int calls;
    private boolean stop;
    private boolean looked;
    private boolean endSeen;

    synchronized void open(Prompt next) {
        prompt = next;
        number++;
        response = takeStop() ? Response.of(Response.Action.STOP) : null;
    }

    synchronized boolean answered() {
        return response != null;
    }

    /** Closes the prompt, and gives its answer if it had one. */
    synchronized Optional<Response> withdraw() {
        prompt = null;
        remarks.clear();
        latest.remove(Announcement.Kind.DUE);
        return Optional.ofNullable(response);
    }

    synchronized void announce(Announcement announcement) {
        switch (announcement.kind()) {
            case REMARK -> remarks.add(announcement.text());
            case CALL_BACK -> calls++;
            default -> latest.put(announcement.kind(), new Posted(announcement, System.nanoTime()));
        }
    }

    synchronized void progress(RunProgress now) {
        progress = now;
        progressNs = System.nanoTime();
        latest.remove(Announcement.Kind.HEARD);
    }

    synchronized boolean takeStop() {
        boolean asked = stop;
        stop = false;
        return asked;
    }

    synchronized List<Exhibit> takeExhibits() {
        return tray.take();
    }

    /** Whether a page that has been open has yet to fetch the end of the run. */
    synchronized boolean endUnseen() {
        return looked && !endSeen && latest.containsKey(Announcement.Kind.FINISHED);
    }

    synchronized void submit(Submission submission) {
        if (prompt != null && response == null && submission.number() == number) {
            response = submission.to(prompt);
        } else if (submission.stops()) {
            stop = true;
            response = prompt != null && response == null && takeStop() ? Response.of(Response.Action.STOP) : response;
        } else {
            throw new Rejection(HTTP_CONFLICT, "That step is no longer open.");
        }
    }

    synchronized void exhibit(String key, @Nullable String text, byte @Nullable [] image) {
        if (latest.containsKey(Announcement.Kind.FINISHED)) {
            throw new Rejection(HTTP_CONFLICT, "The run has ended, so nothing more can be added to it.");
        }
        tray.add(key, text, image);
    }

    synchronized PageState state() {
        looked = true;
        endSeen = latest.containsKey(Announcement.Kind.FINISHED);
        double goneS = since(progressNs);
        return new PageState(
                progress == null
                        ? null
                        : new PageState.Place(
                                progress.id().replaceFirst("\\..*", ""),
                                progress.done(),
                                progress.total(),
                                progress.leftS() < 0
                                        ? -1
                                        : Math.max(0, progress.leftS() - (prompt == null ? goneS : 0)),
                                progress.unattendedS() - goneS),
                prompt == null || response != null
                        ? null
                        : PageState.Step.of(number, prompt, countdown(Announcement.Kind.DUE)),
                countdown(Announcement.Kind.WAIT),
                text(Announcement.Kind.AHEAD),
                text(Announcement.Kind.HEARD),
                text(Announcement.Kind.RESULT),
                List.copyOf(remarks),
                calls,
                tray.captions(),
                text(Announcement.Kind.FINISHED));
    }

    private String text(Announcement.Kind kind) {
        Posted posted = latest.get(kind);
        return posted == null ? "" : posted.what().text();
    }

    private PageState.@Nullable Countdown countdown(Announcement.Kind kind) {
        Posted posted = latest.get(kind);
        return posted == null || posted.what().text().isEmpty() ? null : posted.countdown();
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
