package dsc.steps.runner.suite;

/**
 * A feature file, with line feeds for line ends.
 *
 * @param name its path below the features folder, with forward slashes
 */
public record FeatureFile(String name, String text) {}
