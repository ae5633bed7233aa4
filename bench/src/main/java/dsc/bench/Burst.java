package dsc.bench;

import dsc.bench.link.Emission;

/** An unbroken stretch of the radio's signal on one frequency, a whole number of ticks long. */
public record Burst(long startTick, int ticks, Emission signal) {
    public double startS() {
        return Session.seconds(startTick);
    }

    public double endS() {
        return Session.seconds(startTick + ticks);
    }
}
