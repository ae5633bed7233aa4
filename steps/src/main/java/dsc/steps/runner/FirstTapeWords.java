package dsc.steps.runner;

import java.util.Locale;
import java.util.ResourceBundle;

/** The English under which release 1.0.0 filed replies. It is part of tape format 1, and is never reworded. */
final class FirstTapeWords {
    private static final ResourceBundle QUESTIONS =
            ResourceBundle.getBundle("dsc.steps.runner.first-tape-questions", Locale.ROOT);

    private FirstTapeWords() {}

    /** Whether the words ask for the function, draft, setting or reading that a request's key names. */
    static boolean match(String words, String key) {
        String[] order = key.split("[ ;]", 3);
        String item = order.length > 1 ? order[1] : "";
        String named = item.toLowerCase(Locale.ROOT).replace('_', '-');
        String opening = words.replace(',', ' ') + " ";
        return switch (order[0]) {
            case "PRESS", "TRY" -> opening.startsWith("press " + named + " ");
            case "DRAFT" -> opening.startsWith((key.endsWith(";PRESS SEND") ? "send " : "prepare ") + named + " ");
            case "SET" -> opening.startsWith("set " + named + " ");
            case "READ" -> QUESTIONS.containsKey(item) && words.equals(QUESTIONS.getString(item));
            default -> key.equals("INSPECT");
        };
    }
}
