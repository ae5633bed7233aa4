package dsc.simulator.state;

import static dsc.simulator.call.Codes.TO_ALL;
import static dsc.simulator.call.Codes.TO_AREA;

import dsc.simulator.call.IncomingCall;
import dsc.simulator.call.Message;
import dsc.simulator.call.Message.Field;
import dsc.simulator.call.Message.Kind;
import dsc.simulator.radio.DesignValue;
import dsc.simulator.radio.Radio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the radio remembers of received calls, beyond their procedures. */
public final class CallLog {
    /** For how long the same relay to all ships or an area does not alarm again (M.493-16 A1 §12.1.8). */
    public static final DesignValue<Double> DUPLICATE_RELAY_S = new DesignValue<>(3600.0);

    private static final int CAPACITY = 100;
    private static final double KEPT_S = 48 * 3600;

    private final Radio radio;
    private final Map<List<Integer>, Long> relays = new HashMap<>();
    private final Map<List<Integer>, Long> distresses = new LinkedHashMap<>();
    private @Nullable IncomingCall newest;

    private CallLog(Radio radio) {
        this.radio = radio;
    }

    public static CallLog of(Radio radio) {
        return radio.part(CallLog.class, CallLog::new);
    }

    public void add(IncomingCall heard) {
        Message call = heard.call();
        boolean spoilsNewest = newest != null
                && heard.ecc() == IncomingCall.Ecc.WRONG
                && !newest.critical()
                && newest.call().caller().equals(call.caller());
        if (!spoilsNewest) {
            newest = heard;
        }
        if (heard.critical() || !call.kind().carriesDistress()) {
            return;
        }
        if (isBroadcastRelay(call)) {
            relays.put(information(call), radio.clock().now());
        }
        List<Integer> event = new ArrayList<>(call.get(call.casualtyField()));
        event.add(call.code(Field.NATURE));
        distresses.put(event, radio.clock().now());
        if (distresses.size() > CAPACITY) {
            distresses.remove(distresses.keySet().iterator().next());
        }
    }

    public Optional<IncomingCall> newest() {
        return Optional.ofNullable(newest);
    }

    public int distressCount() {
        forget(distresses, KEPT_S);
        return distresses.size();
    }

    public boolean isDuplicateRelay(Message call) {
        forget(relays, DUPLICATE_RELAY_S.of(radio));
        return isBroadcastRelay(call) && relays.containsKey(information(call));
    }

    private void forget(Map<List<Integer>, Long> entries, double afterS) {
        entries.values().removeIf(heardAt -> radio.clock().secondsSince(heardAt) >= afterS);
    }

    private static boolean isBroadcastRelay(Message call) {
        return call.kind() == Kind.RELAY && call.is(Field.FORMAT, TO_ALL, TO_AREA);
    }

    private static List<Integer> information(Message call) {
        return Message.of(TO_ALL).withDistressOf(call).symbols();
    }
}
