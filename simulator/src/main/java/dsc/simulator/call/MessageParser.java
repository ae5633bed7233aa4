package dsc.simulator.call;

import static dsc.simulator.call.Codes.ACKNOWLEDGING;
import static dsc.simulator.call.Codes.AUTOMATIC_CALL;
import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.RELAYING;
import static dsc.simulator.call.Codes.SHIP_POSITION;
import static dsc.simulator.call.Codes.TO_ALL;

import dsc.protocol.Band;
import dsc.simulator.call.Message.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Splits a received run of symbols into fields. */
public final class MessageParser {
    private static final int IDENTITY = 5;
    private static final int DISTRESS_TAIL = 15;

    private final List<Integer> symbols;
    private Message message;
    private int next = 2;

    private MessageParser(List<Integer> symbols) {
        this.symbols = symbols;
        this.message = Message.of(symbols.get(0));
    }

    /**
     * The fields of a call, given from its two format specifiers to its end of sequence. A call that
     * broke off is filled up with errors; one that is whole but of the wrong length is no call.
     */
    public static Optional<Message> split(Band band, List<Integer> symbols) {
        MessageParser layout = new MessageParser(symbols);
        layout.read(band);
        boolean brokeOff = symbols.get(symbols.size() - 1) == DAMAGED;
        if (layout.left() != 1 && !brokeOff) {
            return Optional.empty();
        }
        return Optional.of(layout.message.with(Field.EOS, symbols.get(symbols.size() - 1)));
    }

    private void read(Band band) {
        if (message.is(Field.FORMAT, DISTRESS_ALERT)) {
            take(Field.SELF, IDENTITY);
            readDistress();
            return;
        }
        if (!message.is(Field.FORMAT, TO_ALL)) {
            take(Field.ADDRESS, IDENTITY);
        }
        take(Field.CATEGORY, 1);
        take(Field.SELF, IDENTITY);
        take(Field.TC1, 1);
        boolean distressByLength =
                message.damaged(Field.TC1) && left() == DISTRESS_TAIL && !message.is(Field.FORMAT, AUTOMATIC_CALL);
        if (message.is(Field.TC1, ACKNOWLEDGING, RELAYING) || distressByLength) {
            take(Field.DISTRESS_ID, IDENTITY);
            readDistress();
        } else {
            take(Field.TC2, 1);
            readMessages(band);
        }
    }

    private void readDistress() {
        take(Field.NATURE, 1);
        take(Field.POSITION, 5);
        take(Field.TIME, 2);
        take(Field.MODE, 1);
    }

    private void readMessages(Band band) {
        if (message.is(Field.FORMAT, AUTOMATIC_CALL)) {
            boolean oneElement = band == Band.VHF && (ahead(3) == 105 || ahead(3) == 106 || ahead(3) == DAMAGED);
            take(Field.MESSAGE_2, oneElement ? 3 : sevenDigitsAhead() ? 8 : 6);
            take(Field.NUMBER, Math.max(2, left() - 1));
        } else if (message.is(Field.TC1, SHIP_POSITION) && left() == 9) {
            take(Field.MESSAGE_2, 6);
            take(Field.TIME, 2);
        } else {
            take(Field.MESSAGE_2, left() == 9 ? 8 : 6);
        }
    }

    private boolean sevenDigitsAhead() {
        return ahead(0) / 10 == 4;
    }

    private void take(Field field, int count) {
        message = message.with(
                field, IntStream.range(0, count).map(this::ahead).boxed().toList());
        next += count;
    }

    private int ahead(int offset) {
        return offset < left() - 1 ? symbols.get(next + offset) : DAMAGED;
    }

    private int left() {
        return symbols.size() - next;
    }
}
