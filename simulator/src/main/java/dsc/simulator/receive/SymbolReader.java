package dsc.simulator.receive;

import static dsc.simulator.call.Codes.DAMAGED;
import static dsc.simulator.call.Codes.DISTRESS_ALERT;
import static dsc.simulator.call.Codes.FINER_POSITION;
import static dsc.simulator.call.Codes.TO_ALL;

import dsc.protocol.AirCharacter;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.MessageParser;
import dsc.simulator.edition.Practice;
import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The receiver rules of M.493-16 A1 §3.3, §4.2 and §10, applied to the characters as they were on the air. */
public final class SymbolReader {
    /** Whether so many right phasing characters are enough. */
    public static final Decision<Phasing, Boolean> PHASED =
            new Decision<>((radio, found) -> found.rx() >= 1 && found.dx() + found.rx() >= 3);

    /** How often a format specifier must be detected, of its four copies. */
    public static final Decision<Integer, Integer> DETECTIONS =
            new Decision<>((radio, format) -> format == DISTRESS_ALERT || format == TO_ALL ? 2 : 1);

    /** What a symbol may be, going by its copies: no value if none is valid, several if they differ. */
    public static final Decision<Copies, List<Integer>> CANDIDATES = new Decision<>((radio, copies) ->
            copies.symbols().stream().filter(copy -> copy != DAMAGED).distinct().toList());

    /** The call in what came on a frequency; empty if there is none. */
    public static final Decision<Received, Optional<IncomingCall>> READ =
            new Decision<>((radio, received) -> read(radio, received.reception(), received.hertz()));

    private static final int MOST_CONFLICTS = 4;
    private static final int SHORTEST = 4;

    /** What the demodulator gave, and where the receiver was listening. */
    public record Received(Reception reception, long hertz) {}

    /** The right phasing characters that were found in their places. */
    public record Phasing(int dx, int rx) {}

    /** The copies of one symbol in the order sent, the first of them DX. */
    public record Copies(Role role, List<Integer> symbols) {}

    /** What a symbol is in its sequence. */
    public enum Role {
        FORMAT,
        INFORMATION,
        EOS,
        ECC
    }

    private final Radio radio;
    private final List<AirCharacter> air;
    private final int firstDx;

    private SymbolReader(Radio radio, Sequence sequence, int firstDx) {
        this.radio = radio;
        this.air = sequence.air();
        this.firstDx = firstDx;
    }

    private static Optional<IncomingCall> read(Radio radio, Reception reception, long hertz) {
        int length = reception.call().symbols().size();
        SymbolReader reader = new SymbolReader(radio, reception.call(), 12);
        int format = reader.format();
        if (length < SHORTEST || format == DAMAGED || !PHASED.decide(radio, reader.phasing())) {
            return Optional.empty();
        }
        List<Integer> symbols = new ArrayList<>(List.of(format, format));
        IncomingCall.Ecc ecc = reader.readInto(symbols, length, format);
        List<Integer> fraction = radio.has(Practice.EXPANSION) ? fraction(radio, reception.expansion()) : List.of();
        return MessageParser.split(radio.band(), symbols)
                .map(call -> call.positionSymbols().isEmpty() ? call : call.with(Field.FRACTION, fraction))
                .map(call -> new IncomingCall(call, ecc, hertz));
    }

    private static List<Integer> fraction(Radio radio, @Nullable Sequence expansion) {
        if (expansion == null || expansion.symbols().isEmpty()) {
            return List.of();
        }
        List<Integer> symbols = new ArrayList<>();
        IncomingCall.Ecc ecc = new SymbolReader(radio, expansion, 0)
                .readInto(symbols, expansion.symbols().size(), 0);
        int start = symbols.indexOf(FINER_POSITION) + 1;
        if (start == 0 || start + 4 >= symbols.size() || ecc != IncomingCall.Ecc.GOOD) {
            return List.of();
        }
        List<Integer> fraction = symbols.subList(start, start + 4);
        return Message.digits(fraction).contains("?") ? List.of() : fraction;
    }

    private Phasing phasing() {
        return new Phasing(
                (int) IntStream.range(0, 6).filter(i -> at(2 * i) == 125).count(), (int) IntStream.range(0, 8)
                        .filter(i -> at(2 * i + 1) == 111 - i)
                        .count());
    }

    private int format() {
        List<Integer> copies = List.of(dx(0), dx(1), rx(0), rx(1));
        return CANDIDATES.decide(radio, new Copies(Role.FORMAT, copies)).stream()
                .filter(format -> Collections.frequency(copies, format) >= DETECTIONS.decide(radio, format))
                .max(Comparator.comparingInt(format -> Collections.frequency(copies, format)))
                .orElse(DAMAGED);
    }

    /** Adds the symbols up to the end of sequence. Where valid copies differ, the ECC decides if it can. */
    private IncomingCall.Ecc readInto(List<Integer> symbols, int length, int paritySoFar) {
        List<List<Integer>> candidates = new ArrayList<>();
        for (int i = symbols.size(); i < length - 1; i++) {
            candidates.add(candidates(Role.INFORMATION, dx(i), rx(i)));
        }
        candidates.add(candidates(Role.EOS, dx(length - 1), dx(length + 1), rx(length - 1), dx(length + 2)));
        candidates.add(candidates(Role.ECC, dx(length), rx(length)));
        long conflicts = candidates.stream().filter(values -> values.size() > 1).count();
        List<List<Integer>> readings = new ArrayList<>();
        if (conflicts <= MOST_CONFLICTS) {
            collect(candidates, new ArrayList<>(), paritySoFar, readings);
        }
        if (readings.size() == 1) {
            symbols.addAll(readings.get(0).subList(0, candidates.size() - 1));
            return IncomingCall.Ecc.GOOD;
        }
        candidates
                .subList(0, candidates.size() - 1)
                .forEach(values -> symbols.add(values.size() == 1 ? values.get(0) : DAMAGED));
        return symbols.contains(DAMAGED) || candidates.contains(List.<Integer>of())
                ? IncomingCall.Ecc.UNCHECKED
                : IncomingCall.Ecc.WRONG;
    }

    /** Finds every choice among the candidates whose parity, the ECC included, is zero. */
    private static void collect(
            List<List<Integer>> candidates, List<Integer> chosen, int parity, List<List<Integer>> found) {
        if (chosen.size() == candidates.size()) {
            if (parity == 0) {
                found.add(List.copyOf(chosen));
            }
            return;
        }
        for (int value : candidates.get(chosen.size())) {
            chosen.add(value);
            collect(candidates, chosen, parity ^ value, found);
            chosen.remove(chosen.size() - 1);
        }
    }

    private List<Integer> candidates(Role role, Integer... copies) {
        return CANDIDATES.decide(radio, new Copies(role, List.of(copies)));
    }

    private int dx(int index) {
        return at(firstDx + 2 * index);
    }

    private int rx(int index) {
        return at(firstDx + 2 * index + 5);
    }

    private int at(int slot) {
        return slot < air.size() ? air.get(slot).symbol().orElse(DAMAGED) : DAMAGED;
    }
}
