package dsc.protocol.check;

import dsc.protocol.AirCharacter;
import dsc.protocol.Reception;
import dsc.protocol.Sequence;
import dsc.protocol.Signal;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import dsc.protocol.check.Slot.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Holds every character on the air against what belongs in its slot. */
final class FrameRules {
    /** Slots from a DX copy to its RX copy. */
    private static final int COPY_DISTANCE = 5;
    /** From this Eb/N0 up, a receiver neither clicks nor closes its squelch. */
    private static final double CLEAN_LINK_DB = 25;

    private static final int MOST_SLOTS_NAMED = 3;
    private static final String POOR_LINK = "the link is too poor to blame the radio";

    private final Sequence sequence;
    private final List<Slot> slots;
    private final CheckOptions options;
    /** Where in the slots the signal ends for good; their count if it does not. */
    private final int silentFrom;

    private final boolean cleanLink;
    private final boolean stoppedShort;

    private FrameRules(Reception heard, Sequence sequence, List<Slot> slots, CheckOptions options) {
        this.sequence = sequence;
        this.slots = slots;
        this.options = options;
        boolean strong = strong(heard.signal());
        cleanLink = options.direct() || strong;
        int end = slots.size();
        while (end > 0 && silent(slots.get(end - 1))) {
            end--;
        }
        // A squelch closes anywhere, so only a direct recording shows a stop within a character to be the radio's.
        if (options.direct() && strong && end > 0) {
            Slot last = slots.get(end - 1);
            if (!last.certain() && (end < slots.size() || !last.valid())) {
                end--;
            }
        }
        silentFrom = end;
        // Transmitters drop the tail, not half the message. Off air, that is a squelch closing between characters.
        boolean messageSent = slots.stream().limit(end).anyMatch(slot -> slot.role() == Role.EOS);
        stoppedShort = end > 0
                && (options.direct() || messageSent)
                && end < slots.size()
                && !sequence.cutOff()
                && !RuleCheck.falseEnd(sequence)
                && cleanLink
                && slots.stream().limit(end).allMatch(Slot::certain);
    }

    static List<Finding> checkCall(Reception heard, CheckOptions options) {
        FrameRules frame = new FrameRules(heard, heard.call(), Slot.ofCall(heard), options);
        List<Finding> findings = new ArrayList<>();
        findings.add(frame.judge(
                options.rule("phasing", "phasing", "phasing"), Role.PHASING, "125 six times in DX, 111 to 104 in RX"));
        findings.addAll(frame.body("", ""));
        return findings;
    }

    static List<Finding> checkExpansion(Reception heard, Sequence expansion, CheckOptions options) {
        List<Slot> slots = Slot.ofExpansion(expansion, Slot.ofCall(heard).size());
        return new FrameRules(heard, expansion, slots, options).body("expansion.", "expansion's ");
    }

    static boolean strong(Signal signal) {
        return signal.ebN0Db() >= CLEAN_LINK_DB;
    }

    private List<Finding> body(String prefix, String whose) {
        Rule copies = options.rule(prefix + "copies", "copies", whose + "DX and RX copies");
        Rule eos = options.rule(prefix + "eos", "eos", whose + "end of sequence");
        Rule ecc = options.rule(prefix + "ecc", "ecc", whose + "error-check character");
        return List.of(
                judge(copies, Role.INFORMATION, "two valid and equal copies of every character"),
                judge(eos, Role.EOS, "the same symbol four times"),
                ecc(ecc),
                ending(options.rule(prefix + "length.frame", "sequence", whose + "transmission")));
    }

    private Finding ecc(Rule rule) {
        Slot first = inRole(Role.ECC).stream().findFirst().orElse(null);
        Integer computed = first == null ? null : first.expected();
        Integer received = sequence.ecc();
        if (first == null || computed == null) {
            Finding copies = judge(rule, Role.ECC, "the parity of the symbols");
            return copies.outcome() == Outcome.FAIL
                    ? copies
                    : rule.because(
                            Outcome.INCONCLUSIVE,
                            copies.expected(),
                            received == null ? "unread" : Symbols.text(received),
                            "it cannot be checked, as not every symbol was read beyond doubt");
        }
        if (received != null && !received.equals(computed)) {
            return rule.judge(false, Symbols.text(computed), Symbols.text(received))
                    .at(first.index());
        }
        return judge(rule, Role.ECC, Symbols.text(computed) + " twice");
    }

    private Finding ending(Rule rule) {
        String expected = "a signal up to the second error-check character";
        if (silentFrom == slots.size()) {
            return sequence.complete() || RuleCheck.trusted(sequence)
                    ? rule.judge(true, expected, slots.size() + " characters")
                    : rule.because(Outcome.INCONCLUSIVE, expected, "not followed to its end", excuse());
        }
        String observed =
                "stops after " + silentFrom + (sequence.complete() ? " of " + slots.size() : "") + " characters";
        Finding finding = stoppedShort
                ? rule.judge(false, expected, observed)
                : rule.because(Outcome.INCONCLUSIVE, expected, observed, excuse());
        return finding.at(slots.get(silentFrom).index());
    }

    private Finding judge(Rule rule, Role role, String expected) {
        List<Slot> all = inRole(role);
        if (all.isEmpty()) {
            return rule.because(Outcome.INCONCLUSIVE, expected, "not reached", excuse());
        }
        List<Slot> blamed = all.stream().filter(this::blamed).toList();
        if (!blamed.isEmpty()) {
            return rule.judge(false, expected, describe(blamed))
                    .at(blamed.get(0).index());
        }
        List<Slot> doubtful = all.stream().filter(slot -> !slot.right()).toList();
        if (!doubtful.isEmpty()) {
            return rule.because(Outcome.INCONCLUSIVE, expected, describe(doubtful), excuse(doubtful.get(0)))
                    .at(doubtful.get(0).index());
        }
        return rule.judge(true, expected, role == Role.INFORMATION ? "all " + all.size() + " right" : right(all));
    }

    /** Whether the transmitter, and not the link, put the wrong thing in a slot. */
    private boolean blamed(Slot slot) {
        int position = slot.index() - slots.get(0).index();
        if (position >= silentFrom) {
            return stoppedShort && (sequence.complete() || slot.role() == Role.INFORMATION);
        }
        AirCharacter air = slot.air();
        if (air == null || !air.certain() || slot.right() || besideDamage(position)) {
            return false;
        }
        // One click of an FM receiver turns a bit as firmly as the transmitter would, but seldom makes
        // another valid character, and seldom comes alone.
        if (!cleanLink && (air.symbol().isEmpty() || slots.stream().anyMatch(FrameRules::damaged))) {
            return false;
        }
        if (air.symbol().isEmpty() || slot.role() == Role.PHASING || RuleCheck.trusted(sequence)) {
            return true;
        }
        // With no sure reading to go by, two sure copies that differ still cannot both be right.
        return twins(slot, position).stream()
                .anyMatch(twin -> twin.certain() && !twin.heard().equals(slot.heard()));
    }

    /** The edge of a gap or of a burst of noise can bend a bit of the next character. */
    private boolean besideDamage(int position) {
        int last = stoppedShort ? silentFrom : slots.size();
        return slots.subList(Math.max(0, position - 1), Math.min(last, position + 2)).stream()
                .anyMatch(FrameRules::damaged);
    }

    private static boolean damaged(Slot slot) {
        return !slot.certain() && !slot.right();
    }

    private List<Slot> twins(Slot slot, int position) {
        if (slot.role() != Role.INFORMATION) {
            return inRole(slot.role());
        }
        return List.of(slots.get(position + (slot.isDx() ? COPY_DISTANCE : -COPY_DISTANCE)));
    }

    private List<Slot> inRole(Role role) {
        return slots.stream().filter(slot -> slot.role() == role).toList();
    }

    private String excuse() {
        return sequence.cutOff() ? RuleCheck.CUT_OFF : POOR_LINK;
    }

    private String excuse(Slot slot) {
        return slot.air() == null ? excuse() : POOR_LINK;
    }

    private static boolean silent(Slot slot) {
        AirCharacter air = slot.air();
        return air == null || (air.confidence() == 0 && !slot.right());
    }

    private static String right(List<Slot> slots) {
        Slot first = slots.get(0);
        return (first.role() == Role.PHASING ? "" : Symbols.text(first.expected()) + ", ") + "all " + slots.size()
                + " right";
    }

    private static String describe(List<Slot> slots) {
        String named = slots.stream()
                .limit(MOST_SLOTS_NAMED)
                .map(slot -> slot.place() + " holds " + slot.heard()
                        + (slot.expected() == null ? "" : " for " + Symbols.text(slot.expected())))
                .collect(Collectors.joining(", "));
        return slots.size() > MOST_SLOTS_NAMED ? named + ", and " + (slots.size() - MOST_SLOTS_NAMED) + " more" : named;
    }
}
