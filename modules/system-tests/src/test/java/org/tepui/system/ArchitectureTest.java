package org.tepui.system;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.examples.ShadowVolumes;

/** The arrows between the modules. In a package's name, ".." takes in those below it. */
class ArchitectureTest {
  private static final String EVERYWHERE = "java.. javax.. com.sun.management org.jspecify..";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.tepui");

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.tepui.shader..                     | java..
          org.tepui.shader.ir                    | java..
          org.tepui.api.pipe                     | org.tepui.shader.ir
          org.tepui org.tepui.api..              | org.tepui.shader.. org.slf4j..
          org.tepui.swrast..                     | org.tepui.api.pipe org.tepui.shader.ir org.objectweb.asm.. org.slf4j..
          org.tepui.picture                      | org.tepui org.tepui.api.spi
          org.tepui.report                       | org.tepui.picture
          org.tepui.bridge.. org.tepui.compare.. | org.tepui org.tepui.api.spi org.tepui.picture org.tepui.report org.tepui.capture.format org.tepui.capture.record com.jogamp.. jogamp.. org.slf4j..
          org.tepui.dropin.. org.tepui.jogl..    | org.tepui org.tepui.api.spi com.jogamp.. jogamp.. org.objectweb.asm.. org.slf4j..
          org.tepui.capture..                    | org.tepui org.tepui.api.spi org.tepui.picture org.tepui.report org.slf4j..
          org.tepui.driver..                     | org.tepui org.tepui.api.spi org.slf4j..
          org.tepui.junit                        | org.tepui org.tepui.api.spi org.tepui.picture org.tepui.report org.tepui.capture.format org.tepui.capture.record org.junit.. org.opentest4j org.slf4j
          org.tepui.gdx..                        | org.tepui com.badlogic..
          org.tepui.jme..                        | org.tepui com.jme3..
          org.tepui.conformance..                | picocli..
          org.tepui.examples..                   | org.tepui com.jogamp..
          org.tepui.bench..                      | org.tepui.picture com.jogamp..
          """)
  void moduleUsesOnlyWhatItMay(String module, String allowed) {
    classes()
        .that()
        .resideInAnyPackage(module.split(" "))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(String.join(" ", module, allowed, EVERYWHERE).split(" "))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"api.state", "shader", "swrast", "bench", "capture", "driver"})
  void packagesFormNoCycle(String area) {
    slices().matching("org.tepui." + area + ".(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void shadowVolumesIsAPlainJoglProgram() {
    noClasses()
        .that(belongToAnyOf(ShadowVolumes.class))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.tepui..").and(not(belongToAnyOf(ShadowVolumes.class))))
        .check(PRODUCT);
  }
}
