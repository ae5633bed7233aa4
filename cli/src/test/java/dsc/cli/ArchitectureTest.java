package dsc.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dsc.cli.run.Simulation;
import dsc.protocol.Edition;
import dsc.steps.glue.hooks.RadioSource;
import dsc.steps.runner.ForwardingLink;
import dsc.steps.soak.SoakFailure;
import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.plugin.Plugin;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that a compiler cannot hold. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dsc");

    /** The proofs in this module's tests are other packages too, and need these. */
    private static final Set<Class<?>> FOR_THE_PROOFS =
            Set.of(Simulation.class, ForwardingLink.class, SoakFailure.class);

    private static final Map<JavaClass, List<JavaClass>> HANDED_TO = handedTo();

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
    void noPackagesFormACycle() {
        slices().matching("(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void oneNameMeansOneClass() {
        Map<String, List<String>> byName =
                topLevelClasses().collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(byName.values().stream().filter(classes -> classes.size() > 1))
                .isEmpty();
    }

    @Test
    void outsideTheLibrariesAClassIsPublicOnlyForAnotherPackage() {
        Stream<String> needless = topLevelClasses()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(not(resideInAnyPackage("dsc.protocol..", "dsc.modem..")))
                .filter(type -> !isLoadedByName(type) && !hasPublicConstants(type) && !isNeededElsewhere(type))
                .filter(type -> !FOR_THE_PROOFS.contains(type.reflect()))
                .map(JavaClass::getName);

        assertThat(needless).isEmpty();
    }

    @Test
    void noCodeAsksWhichEditionItHas() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Edition.class)
                .should()
                .accessFieldWhere(describe(
                        "an edition is named",
                        access -> access.getTargetOwner().isEquivalentTo(Edition.class)
                                && Stream.of(Edition.values())
                                        .anyMatch(edition -> edition.name().equals(access.getName()))))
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

    private static Stream<JavaClass> topLevelClasses() {
        return PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().equals("package-info"));
    }

    /** By Cucumber, as a service, or as a program. */
    private static boolean isLoadedByName(JavaClass type) {
        return type.getPackageName().startsWith("dsc.steps.glue")
                || type.isAssignableTo(RadioSource.class)
                || type.isAssignableTo(ObjectFactory.class)
                || type.isAssignableTo(Plugin.class)
                || type.tryGetMethod("main", String[].class).isPresent();
    }

    /** The compiler copies a constant, so who uses it cannot be seen. */
    private static boolean hasPublicConstants(JavaClass type) {
        return type.getFields().stream()
                .filter(field -> field.getModifiers().containsAll(Set.of(JavaModifier.PUBLIC, JavaModifier.STATIC)))
                .anyMatch(field ->
                        field.getRawType().isPrimitive() || field.getRawType().isEquivalentTo(String.class));
    }

    /** Named in another package, or handed to one by a method that it calls. */
    private static boolean isNeededElsewhere(JavaClass type) {
        Predicate<JavaClass> elsewhere = user -> !user.getPackageName().equals(type.getPackageName());
        return PRODUCT.stream()
                .filter(part -> part.equals(type) || part.getName().startsWith(type.getName() + "$"))
                .flatMap(part -> Stream.concat(
                        part.getDirectDependenciesToSelf().stream().map(Dependency::getOriginClass),
                        HANDED_TO.getOrDefault(part, List.of()).stream()))
                .anyMatch(elsewhere);
    }

    private static Map<JavaClass, List<JavaClass>> handedTo() {
        Map<JavaClass, List<JavaClass>> users = new HashMap<>();
        PRODUCT.stream().flatMap(type -> type.getMembers().stream()).forEach(member -> {
            for (JavaClass part : member.getAllInvolvedRawTypes()) {
                member.getAccessesToSelf()
                        .forEach(access -> users.computeIfAbsent(part, key -> new ArrayList<>())
                                .add(access.getOriginOwner()));
            }
        });
        return users;
    }
}
