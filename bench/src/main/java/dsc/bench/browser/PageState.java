package dsc.bench.browser;

import dsc.bench.operator.Form;
import dsc.bench.operator.Instruction;
import dsc.bench.operator.Prompt;
import dsc.bench.operator.Question;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows, as it is sent to it. The page keeps nothing of its own but what is half typed.
 *
 * @param calls how often the operator has been called back; the page sounds when it grows
 * @param exhibits the notes and captions of this scenario
 * @param finished the run's last word; empty until then
 */
record PageState(
        @Nullable Place place,
        @Nullable Step step,
        @Nullable Countdown pause,
        String ahead,
        String heard,
        String result,
        List<String> remarks,
        int calls,
        List<String> exhibits,
        String finished) {
    /** With no title, nor the id of a row, which often give the answer away. An unknown time is negative. */
    record Place(String id, int done, int total, double leftS, double unattendedS) {}

    record Countdown(String text, double leftS) {}

    /** @param key what is sent back for it */
    record Button(String key, String words) {}

    /** @param gate the earlier question whose {@code no} hides this one, or negative */
    record Item(String headline, String hint, boolean typed, boolean remark, int gate, List<Button> choices) {
        static Item of(Form form, int index) {
            Question question = form.questions().get(index);
            return new Item(
                    question.headline(),
                    question.hint(),
                    question.reader() != null,
                    question.takesRemark(),
                    form.gate(index),
                    question.choices().stream()
                            .map(choice -> new Button(choice.key(), choice.words()))
                            .toList());
        }
    }

    /** @param number of the prompt in this run; an answer names it, so that none can land on a later one */
    record Step(
            int number,
            String kind,
            String headline,
            List<String> details,
            List<Button> outcomes,
            List<Item> questions,
            boolean mayRedo,
            @Nullable Countdown due) {
        static Step of(int number, Prompt prompt, @Nullable Countdown due) {
            if (prompt instanceof Form form) {
                List<Item> items = IntStream.range(0, form.questions().size())
                        .mapToObj(index -> Item.of(form, index))
                        .toList();
                return new Step(number, "form", form.headline(), List.of(), List.of(), items, true, due);
            }
            Instruction step = (Instruction) prompt;
            List<Button> outcomes = step.outcomes().stream()
                    .map(outcome -> new Button(Plain.word(outcome.action()), outcome.words()))
                    .toList();
            return new Step(
                    number,
                    Plain.word(step.kind()),
                    step.headline(),
                    step.details(),
                    outcomes,
                    List.of(),
                    step.mayRedo(),
                    due);
        }
    }
}
