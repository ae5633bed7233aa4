package dsc.steps.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text of the form {@code head: terms}, in which either part may be missing. */
public record HeadedTerms(String head, String terms) {
    private static final Pattern BOTH = Pattern.compile("([A-Za-z -]+):(.*)");

    public static HeadedTerms parse(String text) {
        Matcher both = BOTH.matcher(text);
        if (both.matches()) {
            return new HeadedTerms(both.group(1).strip(), both.group(2));
        }
        return text.matches("[A-Za-z -]+") ? new HeadedTerms(text.strip(), "") : new HeadedTerms("", text);
    }
}
