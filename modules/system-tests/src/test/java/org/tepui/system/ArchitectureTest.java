package org.tepui.system;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.examples.ShadowVolumes;
import org.tepui.system.release.PublicApi;

/** The arrows between the modules. In a package's name, ".." takes in those below it. */
class ArchitectureTest {
  private static final String EVERYWHERE = "java.. javax.. com.sun.management org.jspecify..";

  private static final String ARROWS =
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
      org.tepui.cli..                        | org.tepui org.tepui.api.spi org.tepui.api.pipe org.tepui.api.state.history org.tepui.bench.. org.tepui.bridge org.tepui.capture.. org.tepui.driver.setup org.tepui.examples org.tepui.picture picocli.. org.slf4j..
      """;

  private static final JavaClasses PRODUCT = new ClassFileImporter().importPaths(classFolders());

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource(delimiter = '|', textBlock = ARROWS)
  void moduleUsesOnlyWhatItMay(String module, String allowed) {
    classes()
        .that()
        .resideInAnyPackage(module.split(" "))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(String.join(" ", module, allowed, EVERYWHERE).split(" "))
        .check(PRODUCT);
  }

  @Test
  void everyPackageHasItsArrows() {
    Stream<String> modules = ARROWS.lines().map(row -> row.substring(0, row.indexOf('|')).strip());
    classes()
        .should()
        .resideInAnyPackage(modules.collect(joining(" ")).split(" ", -1))
        .check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    Stream<JavaType> shown =
        PRODUCT.stream()
            .filter(type -> PublicApi.PACKAGES.contains(type.getPackageName()) && isVisible(type))
            .flatMap(ArchitectureTest::typesShownBy);
    assertThat(shown.flatMap(type -> type.getAllInvolvedRawTypes().stream()))
        .extracting(JavaClass::getPackageName)
        .filteredOn(name -> name.startsWith("org.tepui"))
        .isNotEmpty()
        .isSubsetOf(PublicApi.PACKAGES);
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

  /** Not the jars: once the packager has linked a lambda, ArchUnit loses what its body uses. */
  private static List<Path> classFolders() {
    Stream<Path> modules = Stream.of(new File("..").listFiles()).map(File::toPath);
    return Stream.concat(modules, Stream.of(Path.of("../../native"), Path.of("../../examples")))
        .map(module -> module.resolve("target/classes/org"))
        .filter(Files::exists)
        .toList();
  }

  private static Stream<JavaType> typesShownBy(JavaClass type) {
    List<JavaType> shown = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(shown::add);
    type.getMembers().stream()
        .filter(ArchitectureTest::isVisible)
        .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
    return shown.stream();
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(JavaModifier.PUBLIC)
        || part.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
