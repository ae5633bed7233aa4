package dsc.cli.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A frequency as SDR tools take it: 48000, 48k, 2.4M or 2.4e6. */
public final class HertzConverter implements ITypeConverter<Double> {
    private static final Pattern FORM =
            Pattern.compile("([-+]?[0-9]{1,10}(?:\\.[0-9]{1,9})?(?:e[0-9])?) ?([km]?)(?:hz)?");

    @Override
    public Double convert(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new TypeConversionException("'" + text + "' is not a frequency such as 48000, 48k or 2.4M");
        }
        int places = parts.group(2).isEmpty() ? 0 : parts.group(2).equals("k") ? 3 : 6;
        return new BigDecimal(parts.group(1)).movePointRight(places).doubleValue();
    }
}
