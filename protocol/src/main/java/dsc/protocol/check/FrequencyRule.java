package dsc.protocol.check;

import dsc.protocol.Band;
import dsc.protocol.Call;
import dsc.protocol.Edition;
import dsc.protocol.Field;
import dsc.protocol.FrequencyElement;
import dsc.protocol.FrequencyElement.Form;
import dsc.protocol.FrequencyPlan;
import dsc.protocol.Provision;
import dsc.protocol.Symbols;
import dsc.protocol.check.Finding.Outcome;
import java.util.List;
import java.util.Optional;

/** The frequency or channel elements of message 2. */
final class FrequencyRule {
    private static final int DISTRESS_CHANNEL = 16;

    private FrequencyRule() {}

    /** Empty where message 2 is a duration, whose coding is laid down in texts that were not read. */
    static Optional<Finding> check(Call call, Edition edition) {
        if (call.has(Field.TC1, Symbols.TC1_END_OF_CALL) && !call.has(Field.EOS, Symbols.EOS_REQUEST)) {
            return Optional.empty();
        }
        Rule rule = new Rule("field.frequency", edition.clause("frequency"), "frequency or channel");
        String observed = FieldFindings.text(call, Field.MESSAGE2, edition);
        String expected = expected(call.band(), edition);
        List<FrequencyElement> elements =
                call.field(Field.MESSAGE2).flatMap(FrequencyElement::ofMessage).orElse(null);
        if (elements == null) {
            return Optional.of(rule.judge(false, expected, observed));
        }
        Optional<String> fault = reason(
                        has(elements, Form.FINE_FREQUENCY) && !edition.has(Provision.SEVEN_DIGIT_FREQUENCY),
                        "this edition has no seven-digit frequency")
                .or(() -> fault(call, elements).filter(why -> edition.has(Provision.ELEMENTS_BY_BAND)));
        return Optional.of(fault.map(why -> rule.because(Outcome.FAIL, expected, observed, why))
                .or(() ->
                        oddity(call, elements, edition).map(why -> rule.because(Outcome.NOTE, expected, observed, why)))
                .orElseGet(() -> rule.judge(true, expected, observed)));
    }

    private static String expected(Band band, Edition edition) {
        if (!edition.has(Provision.ELEMENTS_BY_BAND)) {
            return "in each element a frequency, a channel or three 126";
        }
        return band == Band.VHF
                ? "in each element 90 and a channel, or three 126"
                : "in each element a frequency, or 126 throughout";
    }

    private static Optional<String> fault(Call call, List<FrequencyElement> elements) {
        boolean vhf = call.band() == Band.VHF;
        boolean hfForm =
                has(elements, Form.FREQUENCY) || has(elements, Form.FINE_FREQUENCY) || has(elements, Form.HF_CHANNEL);
        boolean secondAlone = elements.get(0).form() == Form.ABSENT
                && elements.get(elements.size() - 1).form() != Form.ABSENT;
        return reason(vhf && hfForm, "a VHF call has 90 and a channel in each element, or three 126")
                .or(() -> reason(!vhf && has(elements, Form.VHF_CHANNEL), "an MF/HF call cannot name a VHF channel"))
                .or(() -> reason(secondAlone, "a single element comes first"))
                .or(() -> reason(
                        has(elements, Form.FINE_FREQUENCY) && call.has(Field.TC1, Symbols.TC1_J3E_TELEPHONY),
                        "the seven-digit form is not for J3E"))
                .or(() -> reason(
                        has(elements, Form.HF_CHANNEL) && !call.has(Field.EOS, Symbols.EOS_ACK),
                        "MF/HF channel numbers are only received; equipment sends frequencies"));
    }

    /** The channel and band plans are in the Radio Regulations, which were not read, so none of this can FAIL. */
    private static Optional<String> oddity(Call call, List<FrequencyElement> elements, Edition edition) {
        boolean byBand = edition.has(Provision.ELEMENTS_BY_BAND);
        for (FrequencyElement element : elements) {
            int value = element.value();
            Optional<String> why =
                    switch (element.form()) {
                        case ABSENT -> Optional.empty();
                        case M586_CHANNEL -> reason(byBand, "this form is only for M.586 equipment");
                        case HF_CHANNEL -> reason(byBand, "a channel number is right only if the call answered had it");
                        case FREQUENCY, FINE_FREQUENCY ->
                            reason(!FrequencyPlan.inWorkingBand(value), element + " is outside the maritime bands");
                        case VHF_CHANNEL ->
                            reason(!international(value % 1000), element + " is not an international channel")
                                    .or(() -> reason(
                                            value == DISTRESS_CHANNEL
                                                    && call.has(Field.CATEGORY, Symbols.CATEGORY_ROUTINE),
                                            "a routine call names the distress channel"));
                    };
            if (why.isPresent()) {
                return why;
            }
        }
        return Optional.empty();
    }

    private static boolean international(int channel) {
        return (channel >= 1 && channel <= 28) || (channel >= 60 && channel <= 88);
    }

    private static boolean has(List<FrequencyElement> elements, Form form) {
        return elements.stream().anyMatch(element -> element.form() == form);
    }

    private static Optional<String> reason(boolean applies, String why) {
        return applies ? Optional.of(why) : Optional.empty();
    }
}
