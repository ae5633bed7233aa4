package dsc.cli.command;

/** The exit codes, which are the same for every command. */
public final class Exit {
    public static final int PASSED = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNDECIDED = 3;

    private Exit() {}
}
