package dsc.protocol;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/**
 * The text a radio is judged against. An edition is its rows and columns in the tables, so code asks
 * what it {@link #has}, and never which one it is.
 */
@SuppressWarnings("ImmutableEnumChecker") // Neither the row nor the list can be changed.
public enum Edition {
    M493_16("m493-16"),
    M493_14("m493-14"),
    M493_13("m493-13"),
    LEGACY("legacy");

    /** The edition of a radio or a call that names none. */
    public static final Edition DEFAULT = M493_16;

    private final String id;
    private final CSVRecord cells;
    private final List<Provision> provisions;

    Edition(String id) {
        this.id = id;
        cells = Tables.row("editions.csv", id);
        provisions = Tables.alternatives(cells.get("provisions"), Provision::valueOf);
    }

    /** The edition with an {@link #id()}, in any letter case. */
    public static Optional<Edition> of(String id) {
        return Stream.of(values()).filter(one -> one.id.equalsIgnoreCase(id)).findFirst();
    }

    /** The name on the command line and in files. */
    public String id() {
        return id;
    }

    /** The name in reports. */
    public String title() {
        return cells.get("title");
    }

    /** The name in citations, such as {@code M.493-16}. */
    public String shortTitle() {
        return cells.get("cited_as");
    }

    /** The editions whose requirements hold in this one too, as far as it has their clauses. */
    public List<Edition> buildsOn() {
        return Tables.alternatives(cells.get("builds_on"), name -> of(name).orElseThrow());
    }

    /** This edition and those that share requirements with it, newest first. */
    public List<Edition> related() {
        return Stream.of(values())
                .filter(other -> other == this
                        || buildsOn().contains(other)
                        || other.buildsOn().contains(this))
                .toList();
    }

    public List<StationClass> classes() {
        return Tables.alternatives(cells.get("classes"), StationClass::valueOf);
    }

    /** The class whose requirements a class takes over from the editions that this one {@link #buildsOn()}. */
    public StationClass counterpart(StationClass station) {
        return paired("counterparts", station).map(StationClass::valueOf).orElse(station);
    }

    /** What this text calls a class: its {@link StationClass#id()}, or such as {@code D handheld} for H. */
    public String nameOf(StationClass station) {
        return paired("class_names", station).orElse(station.id());
    }

    /** The same in prose, as {@link StationClass#title()}. */
    public String titleOf(StationClass station) {
        return paired("class_names", station).map(name -> "class " + name).orElse(station.title());
    }

    /** Each name that a class may be given by: those of this text, and every id. */
    public List<String> classNames() {
        return Stream.concat(
                        Stream.of(StationClass.values()).map(StationClass::id),
                        classes().stream().map(this::nameOf))
                .distinct()
                .toList();
    }

    /** The class with one of the {@link #classNames()}. The edition need not have it. */
    public Optional<StationClass> classNamed(String name) {
        return Stream.of(StationClass.values())
                .filter(station -> name.equals(station.id()) || name.equals(nameOf(station)))
                .findFirst();
    }

    private Optional<String> paired(String column, StationClass station) {
        return Tables.alternatives(cells.get(column)).stream()
                .filter(pair -> pair.startsWith(station + "="))
                .map(pair -> pair.substring(pair.indexOf('=') + 1))
                .findFirst();
    }

    /** What to tell a user who names a class that is not among its {@link #classes()}. */
    public String lacks(StationClass station) {
        String all = classes().stream().map(this::nameOf).collect(Collectors.joining(", "));
        return "edition " + id + " has no class " + station.id() + "; it has " + all.replace(", coast", " and coast");
    }

    public boolean has(Provision provision) {
        return provisions.contains(provision);
    }

    /** Cites a place in this text: {@code A1 §9} gives {@code M.493-16 A1 §9}. */
    public String cite(String place) {
        return shortTitle() + " " + place;
    }

    /** Cites where this text lays down a subject of {@code clauses.csv}, such as {@code ecc}. */
    public String clause(String subject) {
        return cite(Tables.row("clauses.csv", subject).get(id));
    }

    /** The file of its call tables; empty if it has no closed list of calls. */
    Optional<String> callsFile() {
        return Optional.of(cells.get("calls")).filter(name -> !name.isEmpty());
    }
}
