package dsc.evidence;

import java.util.List;

/**
 * The radio as its maker declares it.
 *
 * @param details the rest of the declaration: maker, serial number, groups, optional functions
 */
public record DeclaredRadio(
        String name, String firmware, String band, String radioClass, String edition, String mmsi, List<Fact> details) {
    public DeclaredRadio {
        details = List.copyOf(details);
    }
}
