package dsc.evidence.report;

import dsc.evidence.folder.FileTree;
import dsc.evidence.folder.RunLayout;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** The views that grow with the record, and so are written as they are rendered. */
enum StreamedView {
    HTML(RunLayout.HTML),
    JUNIT(RunLayout.JUNIT),
    CSV(RunLayout.CSV),
    STATIONS(RunLayout.STATIONS);

    final String file;

    StreamedView(String file) {
        this.file = file;
    }

    void store(ReportContent subject, FileTree tree) {
        tree.replace(file, out -> write(subject, out));
    }

    byte[] bytes(ReportContent subject) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(subject, out);
        return out.toByteArray();
    }

    /** As {@link FileTree#hash} gives it. */
    String hash(ReportContent subject) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        write(subject, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    private void write(ReportContent subject, OutputStream out) {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            switch (this) {
                case HTML -> HtmlView.write(subject, text);
                case JUNIT -> JunitView.write(subject, text);
                case CSV -> CsvView.write(subject, text);
                case STATIONS -> CsvView.writeStations(subject, text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
