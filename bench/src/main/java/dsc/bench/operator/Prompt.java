package dsc.bench.operator;

/** One thing that the operator is asked, on whichever console. */
public sealed interface Prompt permits Instruction, Form {
    String headline();

    /** Whether a scenario is under way that the operator may ask to play again. */
    boolean mayRedo();
}
