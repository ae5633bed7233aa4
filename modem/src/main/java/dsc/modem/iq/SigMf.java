package dsc.modem.iq;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dsc.modem.audio.AudioFiles;
import dsc.modem.audio.AudioSource;
import dsc.modem.audio.PcmFormat;
import dsc.modem.audio.RecordingMetadata;
import dsc.modem.iq.SigMfMetadata.Capture;
import dsc.protocol.InputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** The Signal Metadata Format: samples in NAME.sigmf-data, described by the JSON in NAME.sigmf-meta. */
public final class SigMf {
    public static final String META = "sigmf-meta";
    public static final String DATA = "sigmf-data";

    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.sigmf(\\.gz|\\.zip)?");

    /**
     * A stretch of a recording with no long gap, on one frequency.
     *
     * @param rate samples a second, which need not be a whole number
     * @param startS where it starts, from the first sample of the recording, gaps included
     * @param metadata its centre, and the time at which the recording started
     */
    public record Stretch(AudioSource source, double rate, double startS, RecordingMetadata metadata) {}

    private SigMf() {}

    /** Opens IQ by either of its two files. Real samples, long gaps and archives are for {@link #read}. */
    public static IqRecording open(Path file) {
        SigMfMetadata meta = metadata(sibling(file, META));
        PcmFormat format = meta.format();
        meta.require(meta.isIq(), "its core:datatype is of real samples, not of IQ");
        meta.require(
                new SigMfRun(meta, InputStream.nullInputStream(), 0).end()
                        == meta.captures().size(),
                "it was retuned or paused while recording; split it at its captures");
        InputStream data = input(samples(file, meta));
        InputStream run = new FilterInputStream(new SigMfRun(meta, data, 0)) {
            @Override
            public void close() throws IOException {
                data.close();
            }
        };
        Double centreHz = meta.captures().get(0).centreHz();
        return new IqRecording(
                AudioFiles.raw(file.toString(), run, format, meta.order()),
                meta.global().rate(),
                centreHz == null ? OptionalDouble.empty() : OptionalDouble.of(centreHz));
    }

    /** Whether a file is named as a SigMF archive. */
    public static boolean isArchive(Path file) {
        return ARCHIVE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Gives each stretch of a recording, named by either of its files, or of each recording in an archive. */
    public static void read(Path file, Consumer<Stretch> reader) {
        try {
            if (isArchive(file)) {
                readArchive(file, reader);
                return;
            }
            SigMfMetadata meta = metadata(sibling(file, META));
            meta.format();
            try (InputStream data = input(samples(file, meta))) {
                readStretches(meta, data, reader);
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static void readStretches(SigMfMetadata meta, InputStream data, Consumer<Stretch> reader)
            throws IOException {
        double rate = meta.global().rate();
        List<Capture> captures = meta.captures();
        long origin = Math.min(meta.global().offset(), captures.get(0).sampleStart());
        double lost = 0;
        Double centreHz = null;
        Instant start = null;
        for (int first = 0; first < captures.size(); ) {
            Capture capture = captures.get(first);
            double captureS = (capture.sampleStart() - origin + lost) / rate;
            Instant time = capture.time();
            start = time == null ? start : time.minusMillis(Math.round(1000 * captureS));
            centreHz = capture.centreHz() == null ? centreHz : capture.centreHz();
            SigMfRun run = new SigMfRun(meta, data, first);
            AudioSource source = AudioFiles.raw(meta.name(), run, meta.format(), meta.order());
            reader.accept(new Stretch(
                    source,
                    rate,
                    first == 0 ? 0 : captureS,
                    new RecordingMetadata(meta.isIq(), centreHz, false, start)));
            run.transferTo(OutputStream.nullOutputStream());
            while (first < run.end()) {
                first++;
                lost += first < captures.size() ? meta.lostBefore(first) : 0;
            }
        }
    }

    /** The samples may come before their metadata, so the archive is gone through twice. */
    private static void readArchive(Path file, Consumer<Stretch> reader) throws IOException {
        Map<String, SigMfMetadata> bySamples = new HashMap<>();
        try (ArchiveInputStream<?> archive = archive(file)) {
            for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                String name = entry.getName();
                if (name.endsWith("." + META) && !("/" + name).contains("/._")) {
                    bySamples.put(name.replaceFirst(META + "$", DATA), SigMfMetadata.read(file + ": " + name, archive));
                }
            }
        }
        if (bySamples.isEmpty()) {
            throw new InputException(file + ": the archive holds no ." + META + " file");
        }
        try (ArchiveInputStream<?> archive = archive(file)) {
            for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                SigMfMetadata meta = bySamples.remove(entry.getName());
                if (meta != null) {
                    readStretches(meta, archive, reader);
                }
            }
        }
        bySamples.forEach((samples, meta) -> meta.require(false, "the archive does not hold " + samples));
    }

    private static ArchiveInputStream<?> archive(Path file) throws IOException {
        InputStream in = new BufferedInputStream(input(file));
        try {
            return switch (AudioFiles.extension(file)) {
                case "zip" -> new ZipArchiveInputStream(in);
                case "gz" -> new TarArchiveInputStream(new GZIPInputStream(in));
                default -> new TarArchiveInputStream(in);
            };
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static SigMfMetadata metadata(Path file) {
        if (Files.notExists(file)) {
            throw new InputException(file + ": no such file; SigMF samples cannot be read without it");
        }
        try (InputStream in = input(file)) {
            return SigMfMetadata.read(file.toString(), in);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static Path samples(Path file, SigMfMetadata meta) {
        String dataset = meta.global().dataset();
        if (dataset == null) {
            return sibling(file, DATA);
        }
        meta.require(
                dataset.matches("[^/\\\\:\\p{Cc}]+"), "its core:dataset must name a file beside it, with no folder");
        return file.resolveSibling(dataset);
    }

    private static InputStream input(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be opened: " + e.getMessage(), e);
        }
    }

    /** The other file of a recording, given by its extension. */
    public static Path sibling(Path file, String extension) {
        // Through a URI, which keeps a name that the platform's character set cannot spell.
        String uri = file.toUri().toString();
        int dot = uri.lastIndexOf('.');
        boolean capitals = uri.endsWith(AudioFiles.extension(file).toUpperCase(Locale.ROOT));
        Path renamed = Path.of(
                URI.create(uri.substring(0, dot + 1) + (capitals ? extension.toUpperCase(Locale.ROOT) : extension)));
        return file.resolveSibling(renamed.getFileName());
    }

    /** Describes little-endian samples of this format. */
    public static void writeMeta(Path meta, PcmFormat format, OptionalDouble centreHz) throws IOException {
        String type = SigMfMetadata.TYPES.entrySet().stream()
                .filter(entry -> entry.getValue() == format.encoding())
                .map(entry -> "c" + entry.getKey() + (format.encoding().bytes() > 1 ? "_le" : ""))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("SigMF has no " + format.encoding()));
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putObject("global")
                .put("core:datatype", type)
                .put("core:sample_rate", format.rate())
                .put("core:version", "1.0.0");
        ObjectNode capture = json.putArray("captures").addObject().put("core:sample_start", 0);
        centreHz.ifPresent(hz -> capture.put("core:frequency", hz));
        json.putArray("annotations");
        Files.writeString(meta, json.toPrettyString());
    }
}
