package dsc.steps.runner;

import dsc.evidence.Resources;

/** This program, as a run records it. */
public final class Harness {
    private Harness() {}

    public static String version() {
        return Resources.text(Harness.class, "version.txt").strip();
    }
}
