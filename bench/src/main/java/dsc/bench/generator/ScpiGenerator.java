package dsc.bench.generator;

import dsc.bench.io.BenchException;
import dsc.bench.io.Streams;
import dsc.protocol.notation.Spelling;
import dsc.protocol.text.Plain;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One generator on a socket. An instrument takes a bad command in silence, so each is checked, and each value read back. */
final class ScpiGenerator implements AutoCloseable {
    private static final int TIMEOUT_MS = 5000;
    private static final int LONGEST_REPLY = 400;
    private static final double LEVEL_STEP_DB = 0.11;
    private static final double FREQUENCY_STEP_HZ = 0.5;
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

    /** Some instruments answer with a unit. */
    private static final Map<String, Double> UNITS =
            Map.of("", 1.0, "dbm", 1.0, "hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9);

    private final GeneratorModel model;
    private @Nullable Socket socket;
    private @Nullable ScpiCommand modulation;

    ScpiGenerator(GeneratorModel model) {
        this.model = model;
    }

    /** Sets the signal, and then switches it on. */
    void on(ScpiCommand wanted, long hertz, double dbuv) {
        double dbm = Math.round(model.dbm(dbuv) * 10) / 10.0;
        if (wanted != modulation) {
            command(ScpiCommand.SETUP, "");
            command(wanted, "");
            modulation = wanted;
        }
        set(ScpiCommand.FREQUENCY, ScpiCommand.READ_FREQUENCY, (double) hertz, FREQUENCY_STEP_HZ);
        set(ScpiCommand.LEVEL, ScpiCommand.READ_LEVEL, dbm, LEVEL_STEP_DB);
        command(ScpiCommand.ON, "");
        if (!isOn()) {
            throw broken("did not switch its output on; its reverse-power protection may have tripped");
        }
    }

    /** A generator stays on when its socket drops, so this connects again if it must. Old errors do not hinder it. */
    void off() {
        try {
            switchOff();
        } catch (BenchException e) {
            switchOff();
        }
    }

    boolean isOn() {
        String state = ask(ScpiCommand.READ_OUTPUT).toUpperCase(Locale.ROOT);
        if (!state.matches("\\+?[01]|ON|OFF")) {
            throw broken("gave " + Spelling.quoted(state) + " for the state of its output");
        }
        return state.endsWith("1") || state.equals("ON");
    }

    @Override
    public void close() {
        Streams.close(socket);
        socket = null;
        modulation = null;
    }

    private void switchOff() {
        model.lines(ScpiCommand.OFF).forEach(line -> exchange(line + "\n*OPC?"));
        if (isOn()) {
            throw broken("did not switch its output off");
        }
    }

    private void set(ScpiCommand setting, ScpiCommand reading, double value, double step) {
        command(setting, Plain.number(value));
        String reply = ask(reading);
        Matcher number = NUMBER.matcher(reply);
        Double unit = number.lookingAt()
                ? UNITS.get(reply.substring(number.end()).strip().toLowerCase(Locale.ROOT))
                : null;
        if (unit == null || Math.abs(Double.parseDouble(number.group()) * unit - value) > step) {
            throw broken("was set to the " + setting.key() + " " + Plain.number(value) + ", and gives "
                    + Spelling.quoted(reply));
        }
    }

    private void command(ScpiCommand command, String value) {
        for (String template : model.lines(command)) {
            String line = template.replace(ScpiCommand.VALUE, value);
            exchange(line + "\n*OPC?");
            String error = ask(ScpiCommand.READ_ERROR);
            if (!error.matches("\\+?0(\\D.*)?|(?i)no error")) {
                throw broken("refused " + Spelling.quoted(line) + " with " + Spelling.quoted(error)
                        + "; give the right command as " + command.key() + " in [generator.commands]");
            }
        }
    }

    private String ask(ScpiCommand query) {
        return exchange(model.lines(query).get(0));
    }

    /** Sends lines of which the last is a query, and gives its answer. */
    private String exchange(String lines) {
        try {
            Socket open = socket;
            if (open == null) {
                open = new Socket();
                socket = open;
                open.setSoTimeout(TIMEOUT_MS);
                open.setTcpNoDelay(true);
                open.connect(model.endpoint().address(), TIMEOUT_MS);
            }
            open.getOutputStream().write((lines + "\n").getBytes(StandardCharsets.US_ASCII));
            return Streams.line(open.getInputStream(), LONGEST_REPLY).strip();
        } catch (IOException e) {
            throw broken("does not answer "
                    + Spelling.quoted(lines.lines().findFirst().orElse("")) + ": " + e.getMessage());
        }
    }

    /** The socket is dropped, so that a late answer is never taken for that of the next query. */
    private BenchException broken(String what) {
        close();
        return new BenchException("the generator at " + model.endpoint() + " " + what);
    }
}
