package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Readings;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something for the operator to read off the radio.
 *
 * @param request what the answer is for, in whole or in part
 * @param hint what counts, and how to type it
 * @param reader makes the value of what was typed; null where only a choice will do
 */
public record Question(
        Request request,
        String headline,
        String hint,
        List<Choice> choices,
        @Nullable Function<String, Optional<PanelValue>> reader) {
    /** @param key what is typed for it */
    public record Choice(String key, String words, Reply reply) {
        Choice(String key, String words, PanelValue value) {
            this(key, words, new Reply(Reply.Status.OK, value, 0));
        }
    }

    /** Whether the operator may answer {@code other} and describe what fits nothing here. */
    public boolean takesRemark() {
        return request instanceof Request.Read;
    }

    /** Empty if the text is no answer to this question. */
    public Optional<Reply> read(String text) {
        String answer = text.strip();
        if (takesRemark() && answer.toLowerCase(Locale.ROOT).startsWith(Readings.OTHER)) {
            return Optional.of(ok(new PanelValue.Remark(
                    answer.substring(Readings.OTHER.length()).strip())));
        }
        return choices.stream()
                .filter(choice -> choice.key().equalsIgnoreCase(answer))
                .findFirst()
                .or(() -> named(answer))
                .map(Choice::reply)
                .or(() ->
                        reader == null ? Optional.empty() : reader.apply(answer).map(Question::ok));
    }

    /** By words that no other choice shares. */
    private Optional<Choice> named(String typed) {
        List<Choice> named = choices.stream()
                .filter(choice -> Spelling.same(typed, choice.words())
                        || Spelling.same(typed, choice.reply().text())
                        || (typed.matches("(?i)[yn]") && choice.key().matches("(?i)" + typed + "(es|o)")))
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static Reply ok(PanelValue value) {
        return new Reply(Reply.Status.OK, value, 0);
    }
}
