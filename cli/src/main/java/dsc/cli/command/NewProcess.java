package dsc.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts dsc again in a JVM of its own, as a benchmark must. */
public final class NewProcess {
    /** By name, as the entry point depends on every command. */
    private static final String MAIN_CLASS = "dsc.cli.Dsc";

    private NewProcess() {}

    /** The command line, to which more arguments may be added. */
    public static List<String> command(List<String> javaOptions, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN_CLASS));
        command.addAll(List.of(arguments));
        return command;
    }
}
