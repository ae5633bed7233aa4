package dsc.cli.mutation;

import dsc.bench.radio.RadioFile;
import dsc.cli.mutation.MutantJudge.Judgement;
import dsc.cli.mutation.MutantJudge.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pitest.mutationtest.engine.MutationDetails;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the suite and the soak with faults that nobody chose. docs/mutation.md has the method and the figures. */
@Command(name = "mutation", mixinStandardHelpOptions = true, description = "Prints a CSV row for each mutant.")
public final class MutationBenchmark implements Callable<Integer> {
    private static final List<String> SOAKED = List.of("vhf-class-a", "mfhf-class-a");

    @Option(names = "--seed", description = "Draws the sample.")
    private long seed = 1;

    @Option(names = "--count", description = "The size of the sample.")
    private int count = 500;

    @Option(names = "--most", description = "How many scenarios a mutant meets at the most.")
    private int most = 400;

    @Option(names = "--only", split = ",", description = "Only the mutants with these numbers.")
    private List<Integer> only = new ArrayList<>();

    @Option(names = "--radio", split = ",", description = "Default: every built-in radio.")
    private List<String> radios = new ArrayList<>();

    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new MutationBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        SimulatorClasses classes = new SimulatorClasses();
        List<MutationDetails> sample = classes.draw(seed, count);
        MutantJudge judge = new MutantJudge(classes, radios.isEmpty() ? RadioFile.BUILT_IN : radios, SOAKED);
        CSVPrinter csv = new CSVPrinter(System.out, CSVFormat.DEFAULT);
        csv.printRecord("number", "outcome", "class", "line", "mutation", "evidence");
        Queue<Integer> left = new ConcurrentLinkedQueue<>(
                only.isEmpty() ? IntStream.range(0, sample.size()).boxed().toList() : only);
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (Integer number = left.poll(); number != null; number = left.poll()) {
                        print(csv, number, sample.get(number), judge.judge(sample.get(number), most));
                    }
                });
        System.err.println("Of " + classes.mutantCount() + " possible mutants: " + counts);
        return 0;
    }

    private synchronized void print(CSVPrinter csv, int number, MutationDetails mutant, Judgement judgement) {
        counts.merge(judgement.outcome(), 1, Integer::sum);
        try {
            csv.printRecord(
                    number,
                    judgement.outcome(),
                    mutant.getClassName().asJavaName(),
                    mutant.getLineNumber(),
                    mutant.getDescription(),
                    judgement.evidence());
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
