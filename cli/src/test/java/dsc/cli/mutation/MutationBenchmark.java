package dsc.cli.mutation;

import dsc.bench.radio.RadioFile;
import dsc.cli.mutation.MutantJudge.Judgement;
import dsc.cli.mutation.SimulatorClasses.Mutant;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Measures the suite and the soak with faults that nobody chose. docs/mutation.md has the method and the figures, which
 * come from this command. Rows are appended as they come, and the same command resumes.
 *
 * <pre>
 * mvn -q -pl cli -am test-compile dependency:build-classpath -Dmdep.outputFile=target/test.classpath
 * java -Djdk.attach.allowAttachSelf \
 *     -cp "cli/target/test-classes:cli/target/classes:$(cat cli/target/test.classpath)" \
 *     dsc.cli.mutation.MutationBenchmark --out sample.csv --seed 3 --count 400 --most 80 --soak 12
 * </pre>
 *
 * <p>{@code --only}, {@code --tags} and {@code --radio} play a survivor again against the scenarios on its matter.
 */
@Command(name = "mutation", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class MutationBenchmark implements Callable<Integer> {
    @Option(names = "--out", required = true, description = "Gets a CSV row for each mutant that it still lacks.")
    private Path out;

    @Option(names = "--seed", description = "Draws the sample.")
    private long seed = 1;

    @Option(names = "--count", description = "The size of the sample.")
    private int count = 500;

    @Option(names = "--except", description = "The rows of an earlier sample, whose mutants are not drawn again.")
    private Path except;

    @Option(names = "--only", split = ",", description = "Only the mutants with these ids.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--most", description = "How many scenarios of the suite a mutant meets at the most.")
    private int most = 100;

    @Option(names = "--soak", description = "The length of the soak on each band.")
    private int soak = 20;

    @Option(names = "--tags", description = "Only these scenarios of the suite.")
    private String tags = "";

    @Option(names = "--radio", split = ",", description = "The first of each band is also soaked.")
    private List<String> radios = RadioFile.BUILT_IN;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new MutationBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        ClassSwapper.install();
        SimulatorClasses classes = new SimulatorClasses();
        Set<String> earlier = except == null ? Set.of() : idsIn(except);
        Set<String> done = Files.exists(out) ? idsIn(out) : Set.of();
        List<Mutant> left = classes.shuffled(seed)
                .filter(mutant -> only.isEmpty() ? !earlier.contains(mutant.id()) : only.contains(mutant.id()))
                .limit(count)
                .filter(mutant -> !done.contains(mutant.id()))
                .toList();
        System.err.println(
                left.size() + " to judge, of " + classes.shuffled(seed).count() + " possible mutants");
        MutantJudge judge = new MutantJudge(
                classes,
                radios.stream().map(name -> RadioFile.load(name).description()).toList(),
                tags,
                soak);
        try (Writer writer = Files.newBufferedWriter(out, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                CSVPrinter csv = new CSVPrinter(writer, CSVFormat.DEFAULT)) {
            for (Mutant mutant : left) {
                Judgement judgement = judge.judge(mutant, most);
                csv.printRecord(
                        mutant.id(),
                        judgement.outcome(),
                        mutant.className(),
                        mutant.details().getLineNumber(),
                        mutant.details().getDescription(),
                        mutant.details().getFirstIndex(),
                        judgement.evidence());
                csv.flush();
            }
        }
        return 0;
    }

    private static Set<String> idsIn(Path rows) throws IOException {
        try (Reader reader = Files.newBufferedReader(rows)) {
            return CSVFormat.DEFAULT.parse(reader).stream()
                    .map(row -> row.get(0))
                    .collect(Collectors.toSet());
        }
    }
}
