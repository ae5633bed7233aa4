package dsc.bench.operator;

import dsc.bench.control.Readout;
import dsc.bench.control.Reply;
import dsc.bench.control.Request;
import dsc.bench.radio.RadioDescription;
import dsc.protocol.Field;
import dsc.protocol.Words;
import dsc.protocol.notation.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Questions that give nothing away: the operator types what is shown, or picks from every possible answer. */
final class Questions {
    private static final String OTHER = "other ";
    private static final String ELSE = "\nType none if there is none, or other and what you see if it does not fit.";

    /** One line of a list: what is typed for it, what it is in the reply, and its plain words. */
    private record Choice(String number, String value, String words) {
        boolean is(String typed) {
            return typed.equals(number) || Spelling.same(typed, value) || Spelling.same(typed, words);
        }
    }

    private final RadioDescription radio;

    Questions(RadioDescription radio) {
        this.radio = radio;
    }

    /** The field whose symbols an entry or a readout of this name takes. */
    static Field field(String name) {
        return name.equals("MODE") ? Field.SUBSEQUENT : Field.valueOf(name);
    }

    /** Empty for a request that is no question. */
    Optional<Prompt> about(Request request) {
        if (request instanceof Request.Inspect inspect) {
            List<Choice> choices = numbered(inspect.choices(), words -> words);
            return Optional.of(new Prompt(
                    inspect.question(),
                    lines(choices),
                    "Type its number.",
                    line -> one(choices, line).flatMap(Prompt::ok),
                    false));
        }
        return request instanceof Request.Read read ? Optional.of(reading(read.readout())) : Optional.empty();
    }

    private Prompt reading(Readout readout) {
        List<Choice> choices = readout.form() == Readout.Form.SYMBOL
                ? Words.commands(field(readout.name()), radio.edition()).entrySet().stream()
                        .map(command -> new Choice(
                                command.getKey().toString(), command.getKey().toString(), command.getValue()))
                        .toList()
                : numbered(readout.choices(), choice -> ChoiceWords.of(readout, choice));
        Function<String, Optional<String>> value =
                switch (readout.form()) {
                    case CHOICE, SYMBOL -> line -> one(choices, line);
                    case CHOICES -> line -> several(choices, line);
                    default -> line -> TypedValues.read(readout, radio.band(), line);
                };
        String help =
                switch (readout.form()) {
                    case CHOICE, SYMBOL -> "Type its number.";
                    case CHOICES -> "Type all their numbers, with spaces between.";
                    default -> TypedValues.help(readout, radio.band());
                };
        return new Prompt(readout.question(), lines(choices), help + ELSE, line -> answer(line, value), false);
    }

    private static Optional<Reply> answer(String line, Function<String, Optional<String>> value) {
        String lower = line.toLowerCase(Locale.ROOT);
        if (lower.equals(Readout.NONE)) {
            return Prompt.ok(Readout.NONE);
        }
        return lower.startsWith(OTHER)
                ? Prompt.ok(OTHER + line.substring(OTHER.length()))
                : value.apply(lower).flatMap(Prompt::ok);
    }

    /** Words that several choices share pick none of them. */
    private static Optional<String> one(List<Choice> choices, String typed) {
        List<Choice> meant =
                choices.stream().filter(choice -> choice.number().equals(typed)).toList();
        if (meant.isEmpty()) {
            meant = choices.stream().filter(choice -> choice.is(typed)).toList();
        }
        return meant.size() == 1 ? Optional.of(meant.get(0).value()) : Optional.empty();
    }

    private static Optional<String> several(List<Choice> choices, String line) {
        List<Optional<String>> picked =
                TypedValues.words(line).stream().map(word -> one(choices, word)).toList();
        if (picked.isEmpty() || picked.contains(Optional.<String>empty())) {
            return Optional.empty();
        }
        return Optional.of(choices.stream()
                .map(Choice::value)
                .filter(value -> picked.contains(Optional.of(value)))
                .collect(Collectors.joining(" ")));
    }

    private static List<Choice> numbered(List<String> values, Function<String, String> words) {
        List<Choice> choices = new ArrayList<>();
        values.forEach(
                value -> choices.add(new Choice(Integer.toString(choices.size() + 1), value, words.apply(value))));
        return choices;
    }

    private static List<String> lines(List<Choice> choices) {
        return choices.stream()
                .map(choice -> String.format(Locale.ROOT, "%3s  %s", choice.number(), choice.words()))
                .toList();
    }
}
