package org.rotorkin.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each layer may use only those before it. */
    private static final List<String> LAYERS =
            List.of("ga", "cga", "robots", "generators", "solvers", "proofs", "notebooks", "cli");

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.rotorkin");

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.indexOf("proofs") + 1; i++) {
            String[] later = LAYERS.stream()
                    .skip(i + 1L)
                    .map(layer -> "org.rotorkin." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.rotorkin." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyProofsSeeSymja() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.rotorkin.proofs..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.matheclipse..", "edu.jas..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.rotorkin.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    /** The templates of exported code are read from the jar itself. */
    @Test
    void solversTouchNoFilesAndPrintNothing() {
        noClasses()
                .that()
                .resideInAPackage("org.rotorkin.solvers..")
                .and()
                .doNotHaveFullyQualifiedName("org.rotorkin.solvers.ik.internal.export.Template")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..")
                .check(CLASSES);
    }

    @Test
    void noModuleUsesAnothersInternalPackages() {
        for (String layer : LAYERS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("org.rotorkin." + layer + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.rotorkin." + layer + "..internal..")
                    .check(CLASSES);
        }
    }

    @Test
    void commandsUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("org.rotorkin.cli..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.rotorkin..internal..").and(resideOutsideOfPackage("org.rotorkin.cli..")))
                .check(CLASSES);
    }
}
