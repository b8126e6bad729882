package allocgrade;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.ObjectInputStream;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. */
  private static final List<String> STAGES =
      List.of(
          "spi",
          "io",
          "finding",
          "meter",
          "plan",
          "observe",
          "intake",
          "compile",
          "sandbox",
          "trace",
          "machine",
          "run",
          "scenario",
          "shrink",
          "examine",
          "wire",
          "worker",
          "pool",
          "rubric",
          "score",
          "report",
          "gradebook",
          "api",
          "batch",
          "compare",
          "verify",
          "kit",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("allocgrade");

  @Test
  void everyPackageIsAStage() {
    assertThat(PRODUCT.stream().map(type -> type.getPackageName().split("\\.", -1)[1]).distinct())
        .containsExactlyInAnyOrderElementsOf(STAGES);
  }

  @Test
  void noStageUsesALaterOne() {
    for (int i = 0; i < STAGES.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(STAGES.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(STAGES.subList(i + 1, STAGES.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("allocgrade.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyAWorkerLoadsStudentCode() {
    noClasses()
        .that()
        .resideOutsideOfPackages("allocgrade.worker", "allocgrade.sandbox..")
        .should()
        .callMethodWhere(
            describe(
                "Sandbox.load",
                call ->
                    call.getTarget().getFullName().startsWith("allocgrade.sandbox.Sandbox.load(")))
        .check(PRODUCT);
    classes()
        .that()
        .areAssignableTo(ClassLoader.class)
        .should()
        .resideInAPackage("allocgrade.sandbox")
        .check(PRODUCT);
  }

  @Test
  void nothingIsDeserialised() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ObjectInputStream.class)
        .check(PRODUCT);
  }

  @Test
  void scoringTouchesNoFileAndNoClock() {
    noClasses()
        .that()
        .resideInAPackage("allocgrade.score")
        .should()
        .dependOnClassesThat(resideInAnyPackage("java.nio.file..", "java.time.."))
        .check(PRODUCT);
  }

  @Test
  void onlyTheEntryPointTouchesTheConsole() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("allocgrade.cli.Main")
        .and()
        .resideOutsideOfPackage("allocgrade.sandbox.hooks")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void staticFieldsAreFinal() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void everyPackageOfTheGraderIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .filteredOn(owner -> !owner.getName().equals("allocgrade.spi"))
        .allMatch(owner -> owner.isAnnotatedWith(NullMarked.class));
  }

  private static String[] packages(List<String> stages) {
    return stages.stream().map(stage -> "allocgrade." + stage + "..").toArray(String[]::new);
  }
}
