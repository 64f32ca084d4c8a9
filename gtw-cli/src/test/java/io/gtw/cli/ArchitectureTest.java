package io.gtw.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String SOURCES = "src/main/java";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.gtw");

  @Test
  void modelsSeeOnlyTheApiAndOtherModulesOnlyAFewInternalClasses() {
    String shared = "WholeFile|ValueSnapshot|ClassFiles|Classes|Mutability";
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "io.gtw", "io.gtw.internal..", "io.gtw.process", "io.gtw.submodel", "io.gtw.models..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("io.gtw.internal..", "io.gtw.models..")
                .and(not(nameMatching(".*\\.(" + shared + ")"))))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("io.gtw.process", "io.gtw.submodel", "io.gtw.models..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.gtw.internal..")
        .check(PRODUCT);
  }

  @Test
  void packagesOfTheCoreAreThoseOfTheDiagramAndUseOnlyLowerLines() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    List<String> lines = page.split("```(text)?\\R")[1].lines().toList();
    Map<String, Integer> depths = new HashMap<>();
    for (String line : lines) {
      for (String name : line.substring(line.indexOf('|') + 1).strip().split(" +")) {
        depths.put(
            name.startsWith("io.gtw") ? name : "io.gtw.internal." + name, lines.indexOf(line));
      }
    }

    assertThat(depths.keySet()).isEqualTo(classesByPackage(Path.of("../gtw-core")).keySet());
    uses(JavaClass::getPackageName)
        .forEach(
            (user, used) -> {
              if (depths.containsKey(user)) {
                assertThat(used).as(user).allMatch(each -> depths.get(each) > depths.get(user));
              }
            });
  }

  @Test
  void noPackageIsSplitBetweenModulesAndNoneButTheApiIsLarge() throws IOException {
    Map<String, Long> all = new HashMap<>();
    try (Stream<Path> modules = Files.list(Path.of(".."))) {
      for (Path module :
          modules.filter(each -> Files.isDirectory(each.resolve(SOURCES))).toList()) {
        classesByPackage(module)
            .forEach((name, classes) -> assertThat(all.put(name, classes)).as(name).isNull());
      }
    }

    assertThat(all.remove("io.gtw")).isPositive();
    assertThat(all).allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThan(36));
  }

  @Test
  void loopsOfClassesAreSmallAndFewClassesNameTheWorker() {
    Map<String, Set<String>> uses = uses(type -> type.getName().split("\\$")[0]);
    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    uses.forEach(
        (user, used) -> used.forEach(each -> Graphs.addEdgeWithVertices(graph, user, each)));

    assertThat(new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets())
        .allSatisfy(loop -> assertThat(loop).hasSizeLessThanOrEqualTo(20));
    assertThat(Graphs.predecessorListOf(graph, "io.gtw.internal.worker.Worker"))
        .hasSizeLessThanOrEqualTo(15);
  }

  /** For each group of the product's classes, the other groups that it names. */
  private static Map<String, Set<String>> uses(Function<JavaClass, String> groupOf) {
    Map<String, Set<String>> uses = new HashMap<>();
    for (JavaClass type : PRODUCT) {
      Set<String> used = uses.computeIfAbsent(groupOf.apply(type), first -> new HashSet<>());
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> groupOf.apply(dependency.getTargetClass().getBaseComponentType()))
          .filter(group -> group.startsWith("io.gtw") && !group.equals(groupOf.apply(type)))
          .forEach(used::add);
    }
    return uses;
  }

  private static Map<String, Long> classesByPackage(Path module) throws IOException {
    Path root = module.resolve(SOURCES);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> file.getFileName().toString().matches("[A-Z].*\\.java"))
          .map(file -> root.relativize(file.getParent()).toString().replace(File.separator, "."))
          .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }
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
