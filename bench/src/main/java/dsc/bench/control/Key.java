package dsc.bench.control;

/** A function of the radio, however many presses its maker needs for it. */
public enum Key {
    RESET(false, "Stop any alert, end every procedure and leave the radio in standby"),
    POWER_OFF(true, "Switch the radio off"),
    POWER_ON(false, "Switch the radio on"),
    DISTRESS(true, "Hold the distress button for %s seconds, then let go"),
    SEND(true, "Send the call that is prepared"),
    SILENCE(false, "Silence the alarm"),
    CANCEL(true, "Cancel the distress alert on %s"),
    CONFIRM(false, "Go on past the warning or instruction on the display"),
    BACK(false, "Go back from the warning or menu on the display"),
    RESEND(true, "Send the last call of this procedure again"),
    PAUSE(false, "Stop the countdown on the display"),
    ACKNOWLEDGE(true, "Acknowledge the call of the active procedure, as able to comply"),
    PROPOSE(true, "Acknowledge the call, proposing %s instead"),
    REFUSE(true, "Answer the call as unable to comply, with the reason %s"),
    END(false, "End the active procedure"),
    HOLD(false, "Put the active procedure on hold"),
    SELECT(false, "Make the procedure that concerns %s the active one"),
    MENU(false, "Open the setup menu and leave it open"),
    VOICE(false, "Start using %s for speech, without a call"),
    TUNE(false, "Within the active procedure, tune to %s"),
    TEST_SIGNAL(false, "Set the transmitter's test signal to %s");

    private final boolean transmits;
    private final String instruction;

    Key(boolean transmits, String instruction) {
        this.transmits = transmits;
        this.instruction = instruction;
    }

    /** Whether it can make the radio send a call. */
    public boolean transmits() {
        return transmits;
    }

    /** What to tell an operator. */
    public String instruction(String argument) {
        return instruction.replace("%s", argument);
    }
}
