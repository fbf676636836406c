package dev.contractum.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the code to the structure that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("dev.contractum");

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(PRODUCT);
  }

  private static String[] in(String... packages) {
    return packages;
  }

  @Test
  void theModelKnowsNoDrawingAndDrawingKnowsNoWindow() {
    forbid(
        in("dev.contractum.model.."),
        "dev.contractum.viz..",
        "dev.contractum.app..",
        "java.awt..",
        "javafx..");
    forbid(in("dev.contractum.viz.."), "dev.contractum.app..", "javafx..");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.contractum.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theEngineDoesNotKnowRacket() {
    forbid(
        in(
            "..model.pattern..",
            "..model.binding..",
            "..model.relation..",
            "..model.graph..",
            "..model.stream..",
            "..model.check..",
            "..model.explain.."),
        "..model.racket..",
        "..model.forms..");
  }

  @Test
  void theCommandLineLoadsNoJavaFx() {
    forbid(in("dev.contractum.app.cli.."), "javafx..");
  }

  @Test
  void aModelCannotReachProcessesOrTheNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage("..model.racket..", "..model.forms..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.lang\\.Process.*|java\\.net\\..*|java\\.lang\\.reflect\\..*")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeAssigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }
}
