package dsc.bench.operator;

import dsc.bench.control.Controls;
import dsc.bench.control.Reply;

/** Where the operator is prompted. It shows and reads; what to ask, and when, is not its business. */
interface OperatorConsole {
    Reply STOPPED = new Reply(Reply.Status.UNAVAILABLE, "the operator stopped the run");
    Reply GONE = new Reply(Reply.Status.UNAVAILABLE, "it needs an operator, and none is at the console");

    /** Gives the operator's reply, {@link #STOPPED} or {@link #GONE}, and keeps the bench running meanwhile. */
    Reply ask(Prompt prompt, Controls.Waiting bench);

    void tell(String text);
}
