package dsc.bench.generator;

import dsc.bench.files.TextFile;
import dsc.bench.files.TomlFile;
import dsc.bench.files.TomlSection;
import dsc.bench.io.Endpoint;
import dsc.bench.link.RfLevel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One generator, as a bench file describes it.
 *
 * @param lossDb from its output to the antenna socket
 * @param sidebandDb the level of the wanted sideband on MF/HF, against the level that is set
 */
record GeneratorModel(
        Endpoint endpoint,
        String maker,
        Map<ScpiCommand, List<String>> commands,
        double sidebandDb,
        double lossDb,
        double lowestDbm,
        double highestDbm) {
    static final List<String> KEYS = List.of("address", "maker", "loss_db", "lowest_dbm", "highest_dbm", "commands");

    private static final List<String> MAKERS = List.of("rohde-schwarz", "keysight", "siglent", "rigol", "cma180");
    private static final String SIDEBAND = "sideband_db";
    private static final String[] COMMAND_KEYS = Stream.concat(
                    Stream.of(ScpiCommand.values()).map(ScpiCommand::key), Stream.of(SIDEBAND))
            .toArray(String[]::new);

    static GeneratorModel read(TomlSection section) {
        String maker = section.choice("maker", MAKERS, name -> name).orElseThrow(() -> section.missing("maker"));
        TomlSection table = table();
        List<TomlSection> sources = List.of(
                section.section("commands", COMMAND_KEYS),
                table.section(maker, COMMAND_KEYS),
                table.section("common", COMMAND_KEYS));
        Map<ScpiCommand, List<String>> commands = new EnumMap<>(ScpiCommand.class);
        for (ScpiCommand command : ScpiCommand.values()) {
            commands.put(command, lines(first(sources, command.key()), command));
        }
        double lowest = section.number("lowest_dbm", -160, 0).orElse(-110.0);
        double highest = section.number("highest_dbm", -100, 30).orElse(10.0);
        if (highest <= lowest) {
            throw section.error("highest_dbm", "must be above lowest_dbm");
        }
        return new GeneratorModel(
                section.parsed("address", Endpoint::parse).orElseThrow(() -> section.missing("address")),
                maker,
                commands,
                first(sources, SIDEBAND).number(SIDEBAND, -40, 0).orElseThrow(),
                section.number("loss_db", 0, 150).orElseThrow(() -> section.missing("loss_db")),
                lowest,
                highest);
    }

    /** The e.m.f. at the antenna socket for a level that is set. */
    double dbuv(double dbm) {
        return dbm - lossDb + RfLevel.DBUV_ABOVE_DBM;
    }

    double dbm(double dbuv) {
        return dbuv - dbuv(0);
    }

    List<String> lines(ScpiCommand command) {
        return Objects.requireNonNull(commands.get(command));
    }

    private static TomlSection first(List<TomlSection> sources, String key) {
        return sources.stream().filter(source -> source.has(key)).findFirst().orElseThrow();
    }

    private static List<String> lines(TomlSection source, ScpiCommand command) {
        List<String> lines = source.texts(command.key());
        if (!lines.stream().allMatch(line -> line.matches("[ -~]*[!-~][ -~]*"))) {
            throw source.error(command.key(), "a command is one line of plain ASCII");
        }
        if (command.isQuery()
                ? lines.size() != 1 || !lines.get(0).contains("?")
                : lines.stream().anyMatch(line -> line.contains("?"))) {
            throw source.error(
                    command.key(), command.isQuery() ? "must be one query, with its ?" : "cannot hold a query");
        }
        if (command.takesValue() != lines.stream().anyMatch(line -> line.contains(ScpiCommand.VALUE))) {
            throw source.error(
                    command.key(),
                    command.takesValue() ? "needs {} where the value goes" : "takes no value, so it cannot hold {}");
        }
        return List.copyOf(lines);
    }

    private static TomlSection table() {
        return TomlFile.parse(
                TextFile.builtIn("/dsc/bench/generator/makers.toml"),
                1,
                Stream.concat(MAKERS.stream(), Stream.of("common")).toArray(String[]::new));
    }
}
