package dsc.protocol;

/** The equipment classes (M.493-16 A2 §1), and coast stations. Class B is of the legacy edition only. */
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
}
