package io.gtw.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.gtw");

  @Test
  void processStyleModelsAndTheCommandLineSeeOnlyThePublicApi() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy("io.gtw")
        .layer("process")
        .definedBy("io.gtw.process")
        .layer("executive")
        .definedBy("io.gtw.internal..")
        .layer("submodel")
        .definedBy("io.gtw.submodel")
        .layer("models")
        .definedBy("io.gtw.models..")
        .layer("loader")
        .definedBy("io.gtw.loader..")
        .layer("sweep")
        .definedBy("io.gtw.sweep..")
        .layer("report")
        .definedBy("io.gtw.report..")
        .layer("cli")
        .definedBy("io.gtw.cli..")
        .whereLayer("executive")
        .mayOnlyBeAccessedByLayers("api")
        .whereLayer("process")
        .mayOnlyBeAccessedByLayers("models")
        .whereLayer("models")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("submodel")
        .mayOnlyBeAccessedByLayers("models")
        .whereLayer("sweep")
        .mayOnlyBeAccessedByLayers("report", "cli")
        .whereLayer("report")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ignoreDependency(
            resideInAnyPackage("io.gtw.report", "io.gtw.sweep", "io.gtw.cli.."),
            name("io.gtw.internal.platform.WholeFile"))
        .ignoreDependency(
            resideInAnyPackage("io.gtw.loader.internal.model"),
            name("io.gtw.internal.digest.ValueSnapshot")
                .or(name("io.gtw.internal.reflect.ClassFiles")))
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void librariesOfTheExecutiveStayInsideIt() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.gtw.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("net.openhft..", "org.agrona..", "org.jctools..", "com.kenai..")
        .check(PRODUCT);
  }

  @Test
  void oneClassTouchesRawMemory() {
    Set<String> raw =
        Set.of(
            "net.openhft.chronicle.core.UnsafeMemory", "org.agrona.UnsafeApi", "sun.misc.Unsafe");
    Set<String> users =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(dependency -> raw.contains(dependency.getTargetClass().getName()))
            .map(dependency -> dependency.getOriginClass().getName().split("\\$")[0])
            .collect(Collectors.toSet());

    assertThat(users).hasSize(1);
  }

  @Test
  void onePackageReachesTheInternalsOfTheJdk() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.gtw.internal.jdk")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("sun..", "jdk.internal..", "net.openhft..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("org\\.agrona\\..*(Unsafe|Buffer).*")
        .check(PRODUCT);
  }

  @Test
  void onlyStateAndCheckpointsLookIntoPrivateFields() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "io.gtw.internal.jdk", "io.gtw.internal.state", "io.gtw.internal.checkpoint..")
        .should()
        .dependOnClassesThat(name("io.gtw.internal.jdk.Trusted"))
        .orShould()
        .callMethodWhere(target(name("offsetOf")).and(target(owner(simpleName("RawMemory")))))
        .check(PRODUCT);
  }

  @Test
  void queuesAreThoseOfJcToolsThatNeedNoUnsafe() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.jctools..")
                .and(not(resideInAnyPackage("org.jctools.queues.atomic"))))
        .check(PRODUCT);
  }
}
