package dsc.bench.wiring;

import dsc.bench.io.BenchException;
import dsc.bench.sdr.SdrSource;
import dsc.bench.sound.SoundCards;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.sound.sampled.Mixer;
import jssc.SerialPortList;

/** A sound card, serial port or SDR of this computer, by the name that a bench file uses for it. */
public record AttachedDevice(Kind kind, String name, String description) {
    public enum Kind {
        SOUND_CARD,
        SERIAL_PORT,
        SDR
    }

    /** Lists them by name alone: merely opening a serial port can key a transmitter. The network is not searched. */
    public static List<AttachedDevice> all(Consumer<String> notes) {
        List<AttachedDevice> devices = new ArrayList<>();
        for (Mixer.Info card : SoundCards.all()) {
            devices.add(new AttachedDevice(Kind.SOUND_CARD, card.getName(), card.getDescription()));
        }
        if (System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows")) {
            // There the library reads the registry. Elsewhere it would open every port.
            Arrays.stream(SerialPortList.getPortNames())
                    .forEach(name -> devices.add(new AttachedDevice(Kind.SERIAL_PORT, name, "")));
        } else {
            devices.addAll(ports("/dev/serial/by-id", "keeps its name when it is plugged in again", name -> true));
            devices.addAll(ports("/dev", "", name -> name.startsWith("cu.") || isLinuxPort(name)));
        }
        try {
            SdrSource.onUsb().forEach(sdr -> devices.add(new AttachedDevice(Kind.SDR, sdr.address(), sdr.label())));
            if (devices.stream().noneMatch(device -> device.kind() == Kind.SDR)) {
                notes.accept(
                        "No SDR is listed: SoapySDR finds none on USB, or lacks its module. The network is not searched");
            }
        } catch (BenchException e) {
            notes.accept("No SDR is listed: " + e.getMessage());
        }
        return devices;
    }

    private static boolean isLinuxPort(String name) {
        return name.matches("(tty(S|USB|ACM|AMA)|rfcomm)[0-9]+")
                && new File("/sys/class/tty/" + name + "/device").exists();
    }

    private static List<AttachedDevice> ports(String folder, String description, Predicate<String> wanted) {
        String[] names = new File(folder).list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(wanted)
                .sorted()
                .map(name -> new AttachedDevice(Kind.SERIAL_PORT, folder + "/" + name, description))
                .toList();
    }
}
