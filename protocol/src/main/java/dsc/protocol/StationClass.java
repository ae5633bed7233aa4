package dsc.protocol;

/** The equipment classes (A2 §1), and coast stations. {@link Edition#classes()} says which an edition has. */
public enum StationClass {
    A,
    B,
    D,
    E,
    H,
    M,
    COAST;

    /** The name on the command line and in files. */
    public String id() {
        return this == COAST ? "coast" : name();
    }

    /** The name in prose: {@code class D}, or {@code a coast station}. */
    public String title() {
        return this == COAST ? "a coast station" : "class " + name();
    }
}
