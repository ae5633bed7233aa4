package dsc.modem.iq;

import dsc.modem.HeardCall;
import dsc.modem.UnframedSignal;
import java.util.ArrayList;
import java.util.List;

/** Drops a broken call that is only the sidelobes of a far louder one, on another channel at the same time. */
final class LeakFilter implements IqDecoder.Listener {
    private static final double LOUDER_DB = 30; // sidelobes 500 Hz away are weaker than this [SdrRecordingsTest]
    private static final double HOLD_S = 30; // longer than any call, so that the louder one has been read

    private final IqDecoder.Listener next;
    private final List<OnChannel> held = new ArrayList<>();
    private final List<OnChannel> recent = new ArrayList<>();

    private record OnChannel(IqChannel channel, IqCall found) {
        HeardCall heard() {
            return found.call();
        }

        boolean leaksFrom(OnChannel other) {
            double shared = Math.min(heard().endS(), other.heard().endS())
                    - Math.max(heard().startS(), other.heard().startS());
            return !channel.equals(other.channel)
                    && shared > (heard().endS() - heard().startS()) / 2
                    && other.ebn0Db() - ebn0Db() > LOUDER_DB;
        }

        private double ebn0Db() {
            return heard().reception().signal().ebN0Db();
        }
    }

    LeakFilter(IqDecoder.Listener next) {
        this.next = next;
    }

    @Override
    public void call(IqChannel channel, IqCall call) {
        OnChannel found = new OnChannel(channel, call);
        recent.add(found);
        if (call.call().reception().call().eccOk()) {
            next.call(channel, call);
        } else {
            held.add(found);
        }
    }

    @Override
    public void unframed(IqChannel channel, UnframedSignal signal) {
        next.unframed(channel, signal);
    }

    /** Passes on what has been held long enough, now that the recording has been read to this time. */
    void readUpTo(double nowS) {
        while (!held.isEmpty() && held.get(0).heard().endS() + HOLD_S < nowS) {
            OnChannel broken = held.remove(0);
            if (recent.stream().noneMatch(broken::leaksFrom)) {
                next.call(broken.channel(), broken.found());
            }
        }
        recent.removeIf(old -> old.heard().endS() + 3 * HOLD_S < nowS);
    }
}
