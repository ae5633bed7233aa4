package dsc.bench.serial;

import java.util.Set;

/**
 * A serial port as a bench file names it.
 *
 * @param high the output lines that rest high
 */
public record PortSettings(String name, int baud, Set<Port.Line> high) {
    public Port open() {
        return DevicePort.open(name, baud, high);
    }

    @Override
    public String toString() {
        return name + " at " + baud + " baud";
    }
}
