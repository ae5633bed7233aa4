package dsc.bench;

import dsc.bench.link.AirSignal;

/** An unbroken stretch of the radio's signal on one frequency, a whole number of ticks long. */
public record RadioBurst(long startTick, int ticks, AirSignal signal) {
    public double startS() {
        return BenchSession.seconds(startTick);
    }

    public double endS() {
        return BenchSession.seconds(startTick + ticks);
    }
}
