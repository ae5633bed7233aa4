package dsc.bench.generator;

import dsc.bench.files.TomlSection;
import dsc.bench.link.LevelRange;
import dsc.protocol.text.Plain;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code [generator]} section of a bench file: the bench's transmitter, and perhaps a second for rejection tests. */
public final class GeneratorSettings {
    /** Beyond this, the second generator's own noise is likely to cover the wanted signal. */
    private static final double MOST_ABOVE_WANTED_DB = 90;

    private static final double MOST_OFFSET_HZ = 1_000_000;
    private static final double USUAL_DBUV = 40;

    final GeneratorModel wanted;
    final @Nullable GeneratorModel unwanted;

    /** The level of every call that is not one of a receiver test. */
    final double usualDbuv;

    private final double uncertaintyDb;

    private GeneratorSettings(TomlSection section) {
        wanted = GeneratorModel.read(section);
        TomlSection second = section.section("unwanted", GeneratorModel.KEYS.toArray(String[]::new));
        unwanted = section.has("unwanted") ? GeneratorModel.read(second) : null;
        if (unwanted != null && unwanted.endpoint().equals(wanted.endpoint())) {
            throw second.error("address", "must be another generator's");
        }
        uncertaintyDb = section.number("uncertainty_db", 0.1, 10).orElse(2.0);
        double lowest = wanted.dbuv(wanted.lowestDbm());
        usualDbuv = section.number("usual_dbuv", lowest, highestDbuv())
                .orElse(Math.max(lowest, Math.min(USUAL_DBUV, highestDbuv())));
    }

    public static Optional<GeneratorSettings> read(TomlSection top) {
        String[] keys = Stream.concat(
                        GeneratorModel.KEYS.stream(), Stream.of("unwanted", "uncertainty_db", "usual_dbuv"))
                .toArray(String[]::new);
        return top.has("generator")
                ? Optional.of(new GeneratorSettings(top.section("generator", keys)))
                : Optional.empty();
    }

    public LevelRange levels() {
        return new LevelRange(
                wanted.dbuv(wanted.lowestDbm()),
                highestDbuv(),
                uncertaintyDb,
                List.of(),
                unwanted == null
                        ? null
                        : new LevelRange.Second(
                                unwanted.dbuv(unwanted.highestDbm()), MOST_ABOVE_WANTED_DB, MOST_OFFSET_HZ));
    }

    /** In words, for a report. */
    @Override
    public String toString() {
        return words(wanted) + (unwanted == null ? "" : "; unwanted signal: " + words(unwanted)) + "; levels within "
                + Plain.number(uncertaintyDb) + " dB";
    }

    /** What it reaches on either band. */
    private double highestDbuv() {
        return wanted.dbuv(wanted.highestDbm()) + wanted.sidebandDb();
    }

    private static String words(GeneratorModel model) {
        return model.maker() + " at " + model.endpoint() + ", behind " + Plain.number(model.lossDb()) + " dB";
    }
}
