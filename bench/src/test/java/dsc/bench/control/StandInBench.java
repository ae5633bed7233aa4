package dsc.bench.control;

import dsc.protocol.Band;
import dsc.protocol.Call;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A bench on which nothing happens but what a test says. */
public final class StandInBench implements Controls.Waiting {
    public double now;
    public boolean callHeard;
    public boolean realTime = true;
    public boolean opening;
    public Agenda agenda = Agenda.EMPTY;
    public List<Call> sent = List.of();
    public List<Call> heard = List.of();
    public Runnable onWait = () -> {};

    public static StandInBench at(double now) {
        StandInBench bench = new StandInBench();
        bench.now = now;
        return bench;
    }

    @Override
    public boolean realTime() {
        return realTime;
    }

    @Override
    public Band band() {
        return Band.VHF;
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public boolean await(BooleanSupplier condition, double seconds) {
        onWait.run();
        LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
        return condition.getAsBoolean();
    }

    @Override
    public boolean callHeard() {
        return callHeard;
    }

    @Override
    public boolean opening() {
        return opening;
    }

    @Override
    public Agenda agenda() {
        return agenda;
    }

    @Override
    public List<Call> sent() {
        return sent;
    }

    @Override
    public List<Call> heard() {
        return heard;
    }

    @Override
    public void send(String line) {
        throw new AssertionError("these drivers leave the serial line alone");
    }

    @Override
    public List<String> lines() {
        return List.of();
    }
}
