package dsc.cli.run;

import dsc.cli.command.VariantOptions;
import dsc.steps.runner.suite.NamedPlan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is run. One that is not given is null, as a resumed run then keeps its own. */
final class RunOptions {
    @Option(
            names = "--radio",
            paramLabel = "R",
            description = "A radio file, or a name from dsc list radios. Default: vhf-class-a.")
    @Nullable
    String radio;

    @Option(names = "--bench", paramLabel = "F", description = "A bench file. Without one, the radio is simulated.")
    @Nullable
    Path bench;

    @Option(
            names = "--plan",
            paramLabel = "NAME",
            description =
                    "full: every scenario. approval: each requirement at least once, in a day and a night. survey: a few calls, and no distress alert. Default: full.")
    @Nullable
    NamedPlan plan;

    @Option(
            names = "--tags",
            paramLabel = "EXPR",
            description =
                    "Only the scenarios with these tags or ids, as in \"DSC-ALERT and not @long\". Given twice, both must hold.")
    List<String> tags = new ArrayList<>();

    @Option(
            names = "--features",
            paramLabel = "DIR",
            description = "Run the feature files in this folder instead of the published ones.")
    @Nullable
    Path features;

    @Mixin
    VariantOptions variant = new VariantOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random value. Default: 1.")
    @Nullable
    Long seed;

    @Option(names = "--strict", description = "Do not pass while anything is NOT_RUN, as for type approval.")
    boolean strict;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run part I of N parts of about equal duration; dsc merge joins them.")
    @Nullable
    String shard;
}
