package org.tepui.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the public API to that of the last release, which is built from the history. */
class CompatibilityIT {
  /** The last commit that changed this file is the baseline. */
  private static final String MARKER = "src/released.txt";

  @TempDir Path folder;

  @Test
  @Tag("peers")
  void nothingThatWasReleasedIsBroken() throws Exception {
    Path clone = Tools.cloneInto(folder);
    assertThat(Tools.git(clone, "rev-parse", "--is-shallow-repository"))
        .as("the clone is shallow; git fetch --unshallow brings the last release")
        .isEqualTo("false");
    String release = Tools.git(clone, "log", "-1", "--format=%H", "--", MARKER);
    Tools.git(clone, "checkout", "--quiet", release);
    String modules = ":tepui-junit,:tepui-jogl-dropin,:tepui-gdx,:tepui-jme";
    var options = List.of("-Dquick", "-Dmaven.test.skip", "--also-make", "--projects", modules);
    Tools.maven(clone, Tools.usersRepository(), options, "package");

    List<Path> released;
    try (Stream<Path> files = Files.walk(clone.resolve("modules"), 3)) {
      released = files.filter(file -> Jars.isOf("tepui-.*", file)).toList();
    }
    assertThat(released)
        .filteredOn(jar -> Jars.isOf(PublicApi.ARTIFACTS, jar))
        .hasSameSizeAs(PublicApi.PACKAGES);
    assertThat(PublicApi.breaks(released, Jars.named(PublicApi.ARTIFACTS)))
        .as("changes since the release, %s", release)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.tepui       | class A { public void f(int i) {} } | class A { public void f(long i) {} }            | METHOD_REMOVED
          org.tepui       | class A { public static int B; }    | class A {}                                      | FIELD_REMOVED
          org.tepui       | interface A { int B = 1; }          | interface A { int B = 2; }                      | VALUE_CHANGED
          org.tepui       | class A {}                          | class A { private A() {} }                      | CONSTRUCTOR_LESS_ACCESSIBLE
          org.tepui.jme   | class A { public void f() {} }      | class A { public void f() throws Exception {} } | METHOD_NOW_THROWS_CHECKED_EXCEPTION
          org.tepui       | class A implements Cloneable {}     | class A {}                                      | INTERFACE_REMOVED
          org.tepui       | interface A {}                      | interface A { void f(); }                       | METHOD_ADDED_TO_INTERFACE
          org.tepui       | interface PixelEvent {}             | interface PixelEvent { void f(); }              |
          org.tepui.junit | @interface WithContext {}           | @interface WithContext { int f() default 0; }   |
          org.tepui       | class A { void f() {} }             | class A { public void g() {} }                  |
          org.tepui.api   | class A { public void f() {} }      | class A {}                                      |
          """)
  void theGuardTellsABreakFromAHarmlessChange(
      String where, String before, String after, String expected) throws Exception {
    List<String> found = PublicApi.breaks(jar(where, before), jar(where, after));
    if (expected == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).anyMatch(change -> change.endsWith(": " + expected));
    }
  }

  /** A jar with one public type. */
  private List<Path> jar(String where, String declaration) throws Exception {
    Path work = Files.createTempDirectory(folder, "version");
    String name = declaration.split(" ", -1)[1];
    Path source = work.resolve(name + ".java");
    Files.writeString(source, "package %s; public %s".formatted(where, declaration));
    assertThat(Tools.javac("-proc:none", source.toString())).isEmpty();
    Path jar = work.resolve("api.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(where.replace('.', '/') + "/" + name + ".class"));
      Files.copy(work.resolve(name + ".class"), out);
    }
    return List.of(jar);
  }
}
