package dsc.cli.run;

import static dsc.cli.Ran.dsc;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dsc.cli.Ran;
import dsc.evidence.Result;
import dsc.evidence.folder.RunFolder;
import dsc.steps.runner.Harness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar and the zip, away from the checkout. */
class InstallationIT {
    private static final String SAMPLE = "DSC-FRAME or DSC-ALERT-002.listing or DSC-ALERT-003 or DSC-AUTO-001";

    /** Licences that their libraries name in words of their own. */
    private static final Map<String, String> SPDX = Map.of(
            "LGPL 2.1 license",
            "LGPL-2.1-only",
            "GNU LGPL 3",
            "LGPL-3.0-only",
            "Simplified BSD License",
            "BSD-2-Clause",
            "The (New) BSD License",
            "BSD-3-Clause");

    @TempDir
    static Path home;

    private static Path jar;
    private static List<Result> reference;

    @TempDir
    Path dir;

    @BeforeAll
    static void install() throws IOException {
        jar = Files.copy(
                Jar.FILE, Files.createDirectory(home.resolve("test tools")).resolve("dsc.jar"));
        assertThat(dsc("run", "--tags", SAMPLE, "--out", home.resolve("reference"))
                        .code())
                .isZero();
        reference = RunFolder.open(home.resolve("reference")).results();
    }

    @ParameterizedTest
    @CsvSource({
        "tr, TR, ISO-8859-9, Europe/Istanbul",
        "de, DE, windows-1252, America/St_Johns",
        "ko, KR, EUC-KR, Asia/Seoul"
    })
    void theJarAloneGivesTheSameResultsInAnyLocaleAndZone(String language, String country, String encoding, String zone)
            throws Exception {
        Ran ran = new Jar(
                        dir,
                        Jar.JAVA,
                        Jar.QUICK,
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        "-Dfile.encoding=" + encoding,
                        "-Duser.timezone=" + zone,
                        "-jar",
                        jar,
                        "run",
                        "--tags",
                        SAMPLE)
                .await();
        assertThat(RunFolder.open(verified(ran)).results()).isEqualTo(reference);
    }

    /** The property names the home of a second Java runtime. */
    @Test
    @EnabledIfSystemProperty(named = "dsc.otherJava", matches = ".+")
    void aRunOnAnotherJavaVerifiesOnThisOne() throws Exception {
        Path java = Path.of(System.getProperty("dsc.otherJava"), "bin", "java");
        Ran ran = new Jar(dir, java, Jar.QUICK, "-jar", jar, "run", "--tags", SAMPLE).await();
        assertThat(ran.err()).doesNotContain("WARNING");
        assertThat(RunFolder.open(verified(ran)).results()).hasSameSizeAs(reference);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherOfTheZipWorksThroughALink() throws Exception {
        String name = "dsc-" + Harness.version();
        Path unpacked = Files.createDirectory(dir.resolve("a folder"));
        try (ZipFile zip = new ZipFile(Jar.TARGET.resolve(name + ".zip").toFile())) {
            assertThat(Collections.list(zip.entries()))
                    .extracting(ZipEntry::getName)
                    .contains(
                            name + "/dsc.cmd",
                            name + "/dsc-completion.bash",
                            name + "/reports/README.md",
                            name + "/bench/src/main/resources/dsc/bench/generator/makers.toml",
                            name + "/licences/THIRD-PARTY.txt",
                            name + "/sbom/dsc.cdx.json");
            for (String file : List.of("dsc", "dsc.jar")) {
                try (InputStream in = zip.getInputStream(zip.getEntry(name + "/" + file))) {
                    Files.copy(in, unpacked.resolve(file));
                }
            }
        }
        Path link = Files.createSymbolicLink(dir.resolve("link"), Path.of("a folder", "dsc"));
        Ran ran = new Jar(dir, "sh", link, "list", "radios").await();
        assertThat(ran.code()).isZero();
        assertThat(ran.out()).startsWith("vhf-class-a");
    }

    @Test
    void everyLibraryIsInTheBillOfMaterialsAndTheNoticesAndHasALicenceText() throws IOException {
        try (ZipFile packaged = new ZipFile(jar.toFile())) {
            String notices = text(packaged, "META-INF/licences/THIRD-PARTY.txt");
            JsonNode libraries =
                    Ran.parse(text(packaged, "META-INF/sbom/dsc.cdx.json")).get("components");
            List<String> files = packaged.stream().map(ZipEntry::getName).toList();

            assertThat(libraries)
                    .filteredOn(library -> !library.get("group").asText().equals("dsc"))
                    .hasSizeGreaterThan(40)
                    .allSatisfy(library -> {
                        String name = library.get("name").asText();
                        assertThat(notices)
                                .contains(":" + name + ":"
                                        + library.get("version").asText());
                        List<String> texts = Stream.concat(
                                        library.path("licenses").findValuesAsText("id").stream(),
                                        library.path("licenses").findValuesAsText("name").stream()
                                                .map(said -> SPDX.getOrDefault(said, said)))
                                .map(id -> "META-INF/licences/texts/" + id.replace("-or-later", "-only") + ".txt")
                                .toList();
                        assertThat(files.stream()
                                        .anyMatch(file -> texts.contains(file)
                                                || file.startsWith("META-INF/licences/" + name + "-")))
                                .as("a licence text for %s, under %s", name, library.path("licenses"))
                                .isTrue();
                    });
        }
    }

    private static String text(ZipFile zip, String name) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private Path verified(Ran ran) {
        assertThat(ran.code()).as(ran.toString()).isZero();
        Path run = dir.resolve(ran.out().replaceFirst("(?s).*Report: ", "").strip())
                .getParent();
        assertThat(run).startsWith(dir.resolve("reports"));
        assertThat(dsc("verify", run).out()).contains("\nVERIFIED");
        return run;
    }
}
