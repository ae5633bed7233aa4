package dsc.steps.runner.cucumber;

import java.util.Objects;

/** Cucumber builds its object factory and its plugins by name, so they find their thread's scenario here. */
public final class CurrentScenario {
    private static final ThreadLocal<RunningScenario> RUNNING = new ThreadLocal<>();

    private CurrentScenario() {}

    public static boolean isSet() {
        return RUNNING.get() != null;
    }

    public static void set(RunningScenario scenario) {
        RUNNING.set(scenario);
    }

    public static void clear() {
        RUNNING.remove();
    }

    static RunningScenario get() {
        return Objects.requireNonNull(RUNNING.get(), "no scenario is running on this thread");
    }
}
