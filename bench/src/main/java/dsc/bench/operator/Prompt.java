package dsc.bench.operator;

import dsc.bench.control.Reply;
import java.util.Optional;

/** One thing that the operator is asked, on whichever console. */
sealed interface Prompt permits Instruction, Question {
    String headline();

    /** Empty if what the operator gave is no answer to this prompt. */
    Optional<Reply> read(String answer);
}
