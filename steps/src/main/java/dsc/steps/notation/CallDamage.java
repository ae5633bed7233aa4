package dsc.steps.notation;

import dsc.protocol.Frame;
import dsc.protocol.InputException;
import dsc.protocol.TenBitCode;
import dsc.protocol.notation.CallComposer;
import dsc.protocol.notation.CallField;
import dsc.protocol.notation.Numbers;
import dsc.protocol.notation.SymbolNames;
import dsc.protocol.notation.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spoils characters of a framed call, or cuts it short. */
public final class CallDamage {
    private static final Pattern CHARACTER =
            Pattern.compile("(dx|rx|both) ([a-z0-9-]+)(?: ([0-9]+))? (invalid|destroyed|wrong|as [0-9]+)");
    private static final Pattern PHASING = Pattern.compile("phasing only((?: (?:dx[1-6]|rx[1-8]))+)");
    private static final Pattern CUT = Pattern.compile("cut before ([a-z0-9-]+)");
    private static final int INFORMATION_BITS = 0b1111111000;
    private static final int ONE_BIT = 0b0001000000;
    private static final int EOS_IN_DX = 3;

    private final CallComposer call;
    private final int size;

    private CallDamage(CallComposer call) {
        this.call = call;
        this.size = call.symbols().size();
    }

    public static Frame apply(String text, CallComposer call, Frame frame) {
        CallDamage damage = new CallDamage(call);
        Frame damaged = frame;
        for (String item : Term.items(text)) {
            damaged = damage.one(item, damaged);
        }
        return damaged;
    }

    private Frame one(String item, Frame frame) {
        Matcher character = CHARACTER.matcher(item);
        Matcher phasing = PHASING.matcher(item);
        Matcher cut = CUT.matcher(item);
        if (character.matches()) {
            int number = character.group(3) == null ? 1 : Numbers.whole(character.group(3));
            return spoil(frame, slots(character.group(1), character.group(2), number), character.group(4));
        }
        if (phasing.matches()) {
            return spoil(frame, phasingExcept(List.of(phasing.group(1).strip().split(" "))), "invalid");
        }
        if (cut.matches()) {
            return new Frame(
                    frame.dotBits(), frame.words().subList(0, inside(frame, Frame.dxSlot(index(cut.group(1))))));
        }
        throw new InputException("\"" + item + "\" is not damage such as \"dx nature invalid\", \"both ecc wrong\","
                + " \"phasing only dx1 rx1 rx2\" or \"cut before eos\"");
    }

    private List<Integer> slots(String copy, String name, int number) {
        Numbers.within(number, 1, length(name), "the number of a character of \"" + name + "\"");
        List<Integer> indexes = new ArrayList<>();
        if (name.equals("all")) {
            for (int index = 0; index <= size; index++) {
                indexes.add(index);
            }
        } else if (name.equals("eos") && number > 1) {
            // The second and third EOS come after the ECC, in DX only.
            return List.of(Frame.dxSlot(size + number - 1));
        } else {
            indexes.add(index(name) + number - 1);
        }
        List<Integer> slots = new ArrayList<>();
        for (int index : indexes) {
            if (!copy.equals("rx")) {
                slots.add(Frame.dxSlot(index));
            }
            if (!copy.equals("dx")) {
                slots.add(Frame.rxSlot(index));
            }
        }
        return slots;
    }

    private int length(String name) {
        if (name.equals("all")) {
            return 1;
        }
        CallField field = CallField.parse(name);
        if (field == CallField.EOS) {
            return EOS_IN_DX;
        }
        // A field that the call lacks is refused where its place is sought.
        return field == CallField.EXPANSION
                ? call.expansion().size() + 1
                : Math.max(1, field.onAir().map(call::lengthOf).orElse(1));
    }

    private int index(String name) {
        CallField field = CallField.parse(name);
        if (field.onAir().isPresent()) {
            return call.indexOf(field.onAir().get());
        }
        return switch (field) {
            case ECC -> size;
            // The ECC and two more EOS lie between.
            case EXPANSION -> size + EOS_IN_DX;
            default -> throw new InputException("\"" + name + "\" is not a character of a call");
        };
    }

    private static List<Integer> phasingExcept(List<String> kept) {
        List<Integer> slots = new ArrayList<>();
        for (int i = 0; i < Frame.RX_PHASING_COUNT; i++) {
            if (i < Frame.DX_PHASING_COUNT && !kept.contains("dx" + (i + 1))) {
                slots.add(2 * i);
            }
            if (!kept.contains("rx" + (i + 1))) {
                slots.add(2 * i + 1);
            }
        }
        return slots;
    }

    private static int inside(Frame frame, int slot) {
        if (slot >= frame.words().size()) {
            throw new InputException("the damage lies outside the call");
        }
        return slot;
    }

    private static Frame spoil(Frame frame, List<Integer> slots, String how) {
        Frame spoilt = frame;
        for (int slot : slots) {
            int word = frame.words().get(inside(frame, slot));
            int other =
                    switch (how) {
                        case "invalid" -> word ^ ONE_BIT;
                        // Seven inverted bits never have the same number of zeros.
                        case "destroyed" -> word ^ INFORMATION_BITS;
                        case "wrong" -> TenBitCode.word(TenBitCode.symbol(word).orElse(0) ^ 3);
                        default -> TenBitCode.word(SymbolNames.number(how.substring("as ".length())));
                    };
            spoilt = spoilt.withWord(slot, other);
        }
        return spoilt;
    }
}
