package dsc.protocol;

/** The text a radio is judged against. */
public enum Edition {
    M493_16("m493-16"),
    LEGACY("legacy");

    private final String id;

    Edition(String id) {
        this.id = id;
    }

    /** The name on the command line and in files. */
    public String id() {
        return id;
    }
}
