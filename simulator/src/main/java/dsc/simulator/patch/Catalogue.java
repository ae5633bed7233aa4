package dsc.simulator.patch;

import dsc.protocol.InputException;
import dsc.protocol.notation.Spelling;
import java.util.List;
import java.util.function.Function;

/** Finds a fault or a style by its name. */
public final class Catalogue {
    private Catalogue() {}

    /** @param kind what an entry is called, as {@code dsc list} has it in the singular */
    public static <T> T find(String kind, List<T> entries, Function<T, String> nameOf, String name) {
        List<String> names = entries.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no " + kind + " " + Spelling.quoted(name) + "; "
                    + Spelling.nearest(name, names)
                            .map(near -> "did you mean \"" + near + "\"?")
                            .orElse("dsc list " + kind + "s names them all"));
        }
        return entries.get(names.indexOf(name));
    }
}
