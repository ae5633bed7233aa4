package dsc.cli.encode;

import dsc.protocol.notation.CallField;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what a spreadsheet does to a cell, where that can be done for sure. */
final class SpreadsheetCells {
    private static final int MMSI_DIGITS = 9;
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");

    private SpreadsheetCells() {}

    /** Without its padding, or the marks that make a spreadsheet keep it as text. */
    static String plain(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String narrow = FULL_WIDTH
                .matcher(cell)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        return narrow.replaceAll("[\\u200b\\ufeff]", "")
                .replaceAll("[\\h\\v]+", " ")
                .strip()
                .replaceFirst("^=\"(.*)\"$|^'(.*)$", "$1$2");
    }

    /** A field's text as the user most surely typed it. */
    static String restored(CallField field, String text, Consumer<String> warnings) {
        return switch (field) {
            case ADDRESS, SELF_ID, DISTRESS_ID -> mmsi(text, warnings);
            case SYMBOLS, EXPANSION, MESSAGE2, POSITION, LATITUDE, LONGITUDE, TIME -> text;
            case WORKING, FREQUENCY, CHANNEL, TX_FREQUENCY -> whole(ungrouped(text));
            default -> whole(text);
        };
    }

    private static String whole(String number) {
        return number.replaceFirst("^([0-9]+)[.,]0{1,2}$", "$1");
    }

    /** A point or a comma is surely a thousands mark only when the other one follows. */
    private static String ungrouped(String number) {
        return number.replaceFirst("^([0-9]{1,2})(?:[ '’](?=[0-9]{3})|,(?=[0-9]{3}\\.)|\\.(?=[0-9]{3},))", "$1");
    }

    /** Only a group (0MID) or a coast station (00MID) starts with zeros, and a MID starts with 2 to 7. */
    private static String mmsi(String text, Consumer<String> warnings) {
        String digits = text.replaceFirst("[.,]0{1,2}$", "");
        if (digits.matches("[0-9]{1,3}([ ,.'’][0-9]{3}){2}")) {
            digits = digits.replaceAll("[^0-9]", "");
        } else if (digits.matches("[0-9][.,][0-9]{6,15}[eE]\\+?0?[678]")) {
            BigDecimal number = new BigDecimal(digits.replace(',', '.'));
            boolean allShown = number.scale() >= 0;
            digits = allShown ? number.stripTrailingZeros().toPlainString() : digits;
        }
        if (digits.matches("[2-7][0-9]{6,7}|999[0-9]{4}")) {
            digits = "0".repeat(MMSI_DIGITS - digits.length()) + digits;
            warnings.accept("read " + text + " as " + digits + ", since spreadsheets drop leading zeros");
        }
        return digits.matches("[0-9]{9}") ? digits : text;
    }
}
