package dsc.steps.runner;

/**
 * Why a scenario ended in ERROR.
 *
 * @param ofBench the bench broke, where otherwise the fault lies in the scenario or the harness
 */
record Breakdown(String message, boolean ofBench) {}
