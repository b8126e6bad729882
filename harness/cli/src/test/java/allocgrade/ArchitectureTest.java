package allocgrade;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.language.Language;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.ObjectInputStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules that the split into modules does not enforce by itself. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("allocgrade");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("allocgrade.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyAWorkerLoadsStudentCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("allocgrade.worker")
        .and()
        .areNotAssignableTo(Language.class)
        .should()
        .callMethodWhere(
            describe(
                "Language.load",
                call ->
                    call.getTargetOwner().isAssignableTo(Language.class)
                        && call.getName().equals("load")))
        .check(PRODUCT);
    classes()
        .that()
        .areAssignableTo(ClassLoader.class)
        .should()
        .resideInAnyPackage("allocgrade.sandbox", "allocgrade.c")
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
  void scoringOpensNoAttachment() {
    noClasses()
        .that()
        .resideInAPackage("allocgrade.score")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("allocgrade.intake.*..")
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
}
