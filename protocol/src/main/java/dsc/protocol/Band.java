package dsc.protocol;

/** The two DSC signals (M.493-16 A1 §1.3). Y is a binary 1 and the lower tone. */
public enum Band {
    VHF("vhf", "VHF", 1200, 1300, 2100),
    HF("hf", "MF/HF", 100, 1615, 1785);

    /** Midway between the tones, on both bands. On MF/HF it goes out on the assigned frequency. */
    public static final double CENTRE_HZ = 1700;

    private final String id;
    private final String title;
    private final int baud;
    private final int yHz;
    private final int bHz;

    Band(String id, String title, int baud, int yHz, int bHz) {
        this.id = id;
        this.title = title;
        this.baud = baud;
        this.yHz = yHz;
        this.bHz = bHz;
    }

    /** The name on the command line and in files. */
    public String id() {
        return id;
    }

    /** The name in prose. */
    public String title() {
        return title;
    }

    public int baud() {
        return baud;
    }

    public int yHz() {
        return yHz;
    }

    public int bHz() {
        return bHz;
    }
}
