package dsc.bench.sdr.driver;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import dsc.bench.io.BenchException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C functions of SoapySDR 0.8, without their prefix. A size_t is a long, as only 64-bit systems are served. */
interface SoapyApi extends Library {
    int TX = 0;
    int RX = 1;
    int END_BURST = 2;
    int HAS_TIME = 4;
    int TIMEOUT = -1;
    int CORRUPTION = -3;
    int OVERFLOW = -4;
    int NOT_SUPPORTED = -5;
    int TIME_ERROR = -6;
    int UNDERFLOW = -7;

    String INSTALL =
            "install SoapySDR 0.8 and the module for your device (on Debian: apt install --no-install-recommends"
                    + " libsoapysdr0.8 soapysdr0.8-module-lms7), or name its file in sdr.library";

    /** SoapySDRRange. */
    @Structure.FieldOrder({"minimum", "maximum", "step"})
    final class Range extends Structure implements Structure.ByValue {
        public double minimum;
        public double maximum;
        public double step;
    }

    /** SoapySDRKwargs. */
    @Structure.FieldOrder({"size", "keys", "values"})
    final class Arguments extends Structure {
        public long size;
        public @Nullable Pointer keys;
        public @Nullable Pointer values;
    }

    /** @param file empty for wherever the system keeps it */
    static SoapyApi load(String file) {
        FunctionMapper prefix = (library, method) -> switch (method.getName()) {
            case "abiVersion" -> "SoapySDR_getABIVersion";
            case "setArgument" -> "SoapySDRKwargs_set";
            case "getArgument" -> "SoapySDRKwargs_get";
            default -> "SoapySDRDevice_" + method.getName();
        };
        if (!Platform.is64Bit()) {
            throw new BenchException("an SDR needs a 64-bit Java; install one");
        }
        // Without its development files, Linux has the library only under its version.
        for (String name : file.isEmpty() ? List.of("libSoapySDR.so.0.8", "SoapySDR") : List.of(file)) {
            try {
                SoapyApi api = Native.load(name, SoapyApi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
                String version = api.abiVersion();
                if (!version.startsWith("0.8")) {
                    throw new BenchException("SoapySDR is version " + version + "; " + INSTALL);
                }
                return api;
            } catch (UnsatisfiedLinkError e) {
                // The next name may find it.
            }
        }
        throw new BenchException("SoapySDR was not found" + (file.isEmpty() ? "" : " at " + file) + "; " + INSTALL);
    }

    String abiVersion();

    int setArgument(Arguments arguments, String key, String value);

    @Nullable
    String getArgument(Pointer arguments, String key);

    int lastStatus();

    String lastError();

    @Nullable
    Pointer enumerateStrArgs(String arguments, LongByReference count);

    @Nullable
    Pointer makeStrArgs(String arguments);

    int unmake(Pointer device);

    long getNumChannels(Pointer device, int direction);

    byte getFullDuplex(Pointer device, int direction, long channel);

    byte hasHardwareTime(Pointer device, String what);

    int setClockSource(Pointer device, String source);

    String getClockSource(Pointer device);

    int setAntenna(Pointer device, int direction, long channel, String name);

    String getAntenna(Pointer device, int direction, long channel);

    int setSampleRate(Pointer device, int direction, long channel, double rate);

    double getSampleRate(Pointer device, int direction, long channel);

    int setFrequency(Pointer device, int direction, long channel, double hertz, Arguments arguments);

    double getFrequency(Pointer device, int direction, long channel);

    byte hasGainMode(Pointer device, int direction, long channel);

    int setGainMode(Pointer device, int direction, long channel, byte automatic);

    byte getGainMode(Pointer device, int direction, long channel);

    Range getGainRange(Pointer device, int direction, long channel);

    int setGain(Pointer device, int direction, long channel, double decibels);

    double getGain(Pointer device, int direction, long channel);

    @Nullable
    Pointer setupStream(Pointer device, int direction, String format, long[] channels, long count, Arguments arguments);

    int activateStream(Pointer device, Pointer stream, int flags, long timeNs, long count);

    int deactivateStream(Pointer device, Pointer stream, int flags, long timeNs);

    int closeStream(Pointer device, Pointer stream);

    int readStream(
            Pointer device,
            Pointer stream,
            Pointer buffers,
            long count,
            IntByReference flags,
            LongByReference timeNs,
            NativeLong timeoutUs);

    int writeStream(
            Pointer device,
            Pointer stream,
            Pointer buffers,
            long count,
            IntByReference flags,
            long timeNs,
            NativeLong timeoutUs);

    int readStreamStatus(
            Pointer device,
            Pointer stream,
            LongByReference channels,
            IntByReference flags,
            LongByReference timeNs,
            NativeLong timeoutUs);
}
