package dsc.cli.bench;

import picocli.CommandLine.Command;

/** {@code dsc bench}: only a home for its two commands. */
@Command(
        name = "bench",
        description = "Try the wiring of a bench, or calibrate its sound card.",
        subcommands = {BenchCheckCommand.class, CalibrateCommand.class},
        footer = {"%nExample:", "  dsc bench check --bench bench.toml --radio radio.toml"})
public final class BenchCommand {}
