package dsc.bench.operator;

import dsc.bench.control.PanelValue;
import dsc.bench.control.Readings;
import dsc.bench.control.Reply;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something for the operator to read off the radio.
 *
 * @param choices empty where the value is typed
 * @param hint how to type it
 * @param reader makes the value of what was typed, or of the ids of what was chosen
 */
record Question(
        String headline, List<Choice> choices, Kind kind, String hint, Function<String, Optional<PanelValue>> reader)
        implements Prompt {
    /** All but the first also take {@code none}, or {@code other} and the operator's own words. */
    enum Kind {
        CLOSED,
        ONE,
        SEVERAL
    }

    record Choice(int number, String id, String words) {}

    @Override
    public Optional<Reply> read(String answer) {
        return value(answer).map(value -> new Reply(Reply.Status.OK, value, 0));
    }

    private Optional<PanelValue> value(String answer) {
        if (kind != Kind.CLOSED && answer.toLowerCase(Locale.ROOT).startsWith(Readings.OTHER)) {
            return Optional.of(new PanelValue.Text(Readings.OTHER + answer.substring(Readings.OTHER.length())));
        }
        if (choices.isEmpty() || (kind != Kind.CLOSED && answer.equalsIgnoreCase(PanelValue.Word.NONE.text()))) {
            return reader.apply(answer);
        }
        List<Optional<Choice>> picked = (kind == Kind.SEVERAL ? Stream.of(answer.split("[ ,;]+")) : Stream.of(answer))
                .map(this::choice)
                .toList();
        String ids = choices.stream()
                .filter(choice -> picked.contains(Optional.of(choice)))
                .map(Choice::id)
                .collect(Collectors.joining(" "));
        return picked.stream().allMatch(Optional::isPresent) ? reader.apply(ids) : Optional.empty();
    }

    /** By its number, or by words that no other choice shares. */
    private Optional<Choice> choice(String typed) {
        List<Choice> named = choices.stream()
                .filter(choice -> Spelling.same(typed, choice.id()) || Spelling.same(typed, choice.words()))
                .toList();
        return choices.stream()
                .filter(choice -> typed.equals(Integer.toString(choice.number())))
                .findFirst()
                .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty());
    }
}
