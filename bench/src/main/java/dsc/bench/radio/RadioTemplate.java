package dsc.bench.radio;

import dsc.protocol.text.Plain;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;

/** A commented radio file for a maker to fill in. */
public final class RadioTemplate {
    private static final int ITEMS_ON_A_LINE = 5;

    private RadioTemplate() {}

    /** With the declarations of another radio, and without its names. */
    public static String like(RadioDescription radio) {
        return new String(RadioFile.resource("template.toml"), StandardCharsets.UTF_8)
                .replace("{band}", radio.band().id())
                .replace("{class}", radio.stationClass().id())
                .replace("{edition}", radio.edition().id())
                .replace("{mmsi}", radio.mmsi())
                .replace("{groups}", list(radio.groups()))
                .replace("{options}", ids(radio.options()))
                .replace("{automatic}", ids(radio.automatic()))
                .replace(
                        "{position_input}",
                        list(radio.positionInput().stream().map(Enum::name).toList()))
                .replace("{reports}", ids(radio.reports()))
                .replace("{answer_wait_s}", Double.toString(radio.answerWaitS()).replaceFirst("\\.0$", ""));
    }

    private static String ids(Collection<? extends Enum<?>> constants) {
        return list(constants.stream().map(Plain::word).toList());
    }

    private static String list(List<String> items) {
        List<String> quoted = items.stream().map(item -> "\"" + item + "\"").toList();
        return items.size() > ITEMS_ON_A_LINE
                ? "[\n  " + String.join(",\n  ", quoted) + ",\n]"
                : "[" + String.join(", ", quoted) + "]";
    }
}
