package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dsc.cli.Ran;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
class RefusedRenameTest {
    @Test
    void aRunOutlastsAVirusScanner(@TempDir Path folder) throws Exception {
        Path run = folder.resolve("run");
        try (Programs programs = new Programs(folder)) {
            String printed = programs.start(
                            Map.of("LD_PRELOAD", programs.library("virus-scanner")),
                            Programs.dsc("run", "--tags", "DSC-AUTO-001", "--out", run))
                    .awaitExit(0)
                    .printed();

            assertThat(printed).containsPattern("refused .*DSC-AUTO-001").containsPattern("refused .*report.html");
        }
        Ran.dsc("verify", run).succeeded();
    }
}
