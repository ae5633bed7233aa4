package dsc.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that a compiler cannot hold. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dsc");

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("protocol")
                .definedBy("dsc.protocol..")
                .layer("modem")
                .definedBy("dsc.modem..")
                .layer("bench")
                .definedBy("dsc.bench..")
                .layer("simulator")
                .definedBy("dsc.simulator..")
                .layer("evidence")
                .definedBy("dsc.evidence..")
                .layer("steps")
                .definedBy("dsc.steps..")
                .layer("cli")
                .definedBy("dsc.cli..")
                .whereLayer("protocol")
                .mayNotAccessAnyLayer()
                .whereLayer("evidence")
                .mayNotAccessAnyLayer()
                .whereLayer("modem")
                .mayOnlyAccessLayers("protocol")
                .whereLayer("bench")
                .mayOnlyAccessLayers("protocol", "modem")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("protocol", "modem", "bench")
                .whereLayer("steps")
                .mayOnlyAccessLayers("protocol", "modem", "bench", "evidence")
                .check(PRODUCT);
    }

    @Test
    void theSimulatorDoesNotComposeFromWhatJudgesIt() {
        noClasses()
                .that()
                .resideInAPackage("dsc.simulator..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dsc.protocol.check..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("dsc\\.protocol\\.(CallTable|CallRow|DotPattern).*")
                .check(PRODUCT);
    }

    @Test
    void theProtocolOpensNoFileAndNoSocket() {
        noClasses()
                .that()
                .resideInAPackage("dsc.protocol..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.File.*")
                .check(PRODUCT);
    }

    @Test
    void noVerdictDependsOnTheWallClockOrOnAnUnseededDraw() {
        noClasses()
                .that()
                .resideInAnyPackage("dsc.protocol..", "dsc.steps..", "dsc.simulator..")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .check(PRODUCT);
    }
}
