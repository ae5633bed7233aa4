package dsc.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dsc.cli.Ran;
import dsc.evidence.Figure;
import dsc.evidence.Result;
import dsc.evidence.Verdict;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Verdicts through the real SoapySDR, with the simulated radio at the far end. */
@EnabledIfSystemProperty(named = "dsc.realParts", matches = "true")
@Execution(ExecutionMode.CONCURRENT)
class SdrRunTest {
    @TempDir
    Path folder;

    @Test
    void tryOut() throws Exception {
        try (SdrRig rig = new SdrRig(folder, System.getProperty("r"))) {
            Ran ran = rig.run(rig.file(!Boolean.getBoolean("half"), System.getProperty("a", "")) + SdrRig.CALIBRATED, System.getProperty("t").replace("+", " or "));
            System.out.println(ran.out() + ran.err());
            rig.results().forEach(r -> System.out.println(r.verdict() + " " + r.reason() + r.measurements()));
            System.out.println(rig.radio.benchEndsS + " " + rig.radio.radioStartsS + rig.log());
        }
    }
}
