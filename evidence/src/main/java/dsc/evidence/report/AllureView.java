package dsc.evidence.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dsc.evidence.DeclaredRadio;
import dsc.evidence.Result;
import dsc.evidence.Step;
import dsc.evidence.Text;
import dsc.evidence.Verdict;
import dsc.evidence.folder.RunLayout;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** {@code allure-results/}. Allure has no INCONCLUSIVE, so the verdict leads each message and names a category. */
final class AllureView {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addMixIn(Status.class, ByValue.class)
            .addMixIn(Stage.class, ByValue.class)
            .build();

    /** Allure's enums are written as their lower-case values. */
    interface ByValue {
        @JsonValue
        String value();
    }

    record Category(String name, String messageRegex) {}

    private final ReportContent subject;
    private final BiConsumer<String, byte[]> files;

    private AllureView(ReportContent subject, BiConsumer<String, byte[]> files) {
        this.subject = subject;
        this.files = (name, content) -> files.accept(RunLayout.ALLURE + "/" + name, content);
    }

    static void render(ReportContent subject, BiConsumer<String, byte[]> files) {
        new AllureView(subject, files).write();
    }

    private void write() {
        WallTimes times = new WallTimes(subject);
        for (Result result : subject.resultsForTools()) {
            TestResult test = test(subject.whole(result))
                    .setStart(times.of(result).start())
                    .setStop(times.of(result).stop());
            files.accept(test.getUuid() + "-result.json", json(test));
        }
        subject.failureAudio().forEach((clip, flac) -> files.accept(source(clip), flac));
        files.accept(
                "categories.json",
                json(Arrays.stream(Verdict.values())
                        .filter(verdict -> verdict != Verdict.PASS)
                        .map(verdict -> new Category(verdict.name(), "(?s)" + verdict + "[: ].*"))
                        .toList()));
        DeclaredRadio radio = subject.run().radio();
        String environment = property("Run", subject.run().id())
                + property("Verdict", subject.outcome().describe())
                + subject.outcome().annexes().stream()
                        .map(annex -> property(annex.label().replace(' ', '.'), annex.value()))
                        .collect(Collectors.joining())
                + property("Plan", subject.isCheck() ? "" : subject.run().planName())
                + property("Radio", subject.item())
                + property("Firmware", radio == null ? "" : radio.firmware())
                + property("Notice", String.join(" ", subject.notices()));
        files.accept("environment.properties", environment.getBytes(StandardCharsets.US_ASCII));
    }

    private TestResult test(Result result) {
        String uuid = uuid(subject.run().id() + "/" + result.id());
        TestResult test = new TestResult()
                .setUuid(uuid)
                .setHistoryId(uuid(subject.item() + "/" + result.id()))
                .setTestCaseId(uuid(result.id()))
                .setFullName(Text.line(result.id()))
                .setName(Text.line(result.id() + " " + result.title()))
                .setStage(Stage.FINISHED)
                .setStatus(status(subject, result))
                .setLabels(labels(result))
                .setParameters(List.of(
                        new Parameter().setName("Clauses").setValue(Text.line(String.join("; ", result.clauses())))))
                .setSteps(
                        result.steps().stream().map(step -> step(step, result)).toList())
                .setAttachments(attachments(result, uuid));
        if (result.verdict() != Verdict.PASS) {
            test.setStatusDetails(new StatusDetails()
                    .setMessage(result.verdict() + (result.advisory() ? " (advisory)" : "") + ": "
                            + Text.line(result.reason()))
                    .setTrace(Narrative.explanation(result)));
        }
        return test;
    }

    private List<Label> labels(Result result) {
        List<Label> labels = new ArrayList<>(List.of(
                label("parentSuite", subject.item()),
                label("suite", result.feature()),
                label("feature", result.feature()),
                label("framework", "dsc"),
                label("tag", result.verdict().name())));
        result.clauses().forEach(clause -> labels.add(label("tag", clause)));
        if (result.advisory()) {
            labels.add(label("tag", "advisory"));
        }
        return labels;
    }

    private List<Attachment> attachments(Result result, String uuid) {
        List<Attachment> attachments = new ArrayList<>();
        String timeline = Narrative.timeline(result);
        if (!timeline.isEmpty()) {
            String source = uuid + "-attachment.txt";
            files.accept(source, timeline.getBytes(StandardCharsets.UTF_8));
            attachments.add(
                    new Attachment().setName("Timeline").setType("text/plain").setSource(source));
        }
        if (result.verdict() == Verdict.FAIL) {
            for (String clip : ReportContent.clips(result)) {
                if (subject.failureAudio().containsKey(clip)) {
                    attachments.add(
                            new Attachment().setName(clip).setType("audio/flac").setSource(source(clip)));
                }
            }
        }
        return attachments;
    }

    private static StepResult step(Step step, Result result) {
        boolean undecided = step.status() == Verdict.INCONCLUSIVE && !result.advisory();
        return new StepResult()
                .setName(Text.line(step.text()))
                .setStage(Stage.FINISHED)
                .setStatus(undecided ? Status.BROKEN : status(step.status()));
    }

    static Status status(ReportContent subject, Result result) {
        return subject.blocks(result) ? Status.BROKEN : status(result.verdict());
    }

    private static Status status(Verdict verdict) {
        return switch (verdict) {
            case PASS -> Status.PASSED;
            case FAIL -> Status.FAILED;
            case ERROR -> Status.BROKEN;
            case INCONCLUSIVE, NOT_RUN, NOT_APPLICABLE -> Status.SKIPPED;
        };
    }

    private static Label label(String name, String value) {
        return new Label().setName(name).setValue(Text.line(value));
    }

    private static String source(String clip) {
        return uuid(clip) + "-attachment.flac";
    }

    private static String uuid(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** {@code Properties.store} would add the time of day, and the same record must give the same bytes. */
    private static String property(String key, String value) {
        String escaped = Text.line(value)
                .chars()
                .mapToObj(c -> c == '\\' || c > '~' ? String.format(Locale.ROOT, "\\u%04x", c) : Character.toString(c))
                .collect(Collectors.joining());
        return value.isEmpty() ? "" : key + "=" + escaped + "\n";
    }

    private static byte[] json(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
