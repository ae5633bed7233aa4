package dsc.simulator.state;

import dsc.simulator.radio.Decision;
import dsc.simulator.radio.Radio;
import dsc.simulator.radio.RadioClock;

/** The setup menu, which closes by itself. */
public final class SetupMenu {
    /** After how long it closes, given what is set. */
    public static final Decision<Double, Double> CLOSES_AFTER_S = new Decision<>((radio, setS) -> setS);

    private final Radio radio;
    private final RadioClock.Timer timeout;
    private boolean open;

    private SetupMenu(Radio radio) {
        this.radio = radio;
        timeout = radio.clock().timer();
    }

    public static SetupMenu of(Radio radio) {
        return radio.part(SetupMenu.class, SetupMenu::new);
    }

    public void open() {
        open = true;
        timeout.start(CLOSES_AFTER_S.decide(radio, Settings.of(radio).menuTimeoutS()), this::close);
    }

    public void close() {
        open = false;
    }

    public boolean isOpen() {
        return open;
    }
}
