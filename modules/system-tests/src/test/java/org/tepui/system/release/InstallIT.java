package org.tepui.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Installs the last commit, from its git URL, into an empty local repository. */
@Tag("peers")
class InstallIT {
  private static final String VERSION = System.getProperty("project.version");

  /** Saves downloading other projects' releases again. */
  private static final String SETTINGS =
      """
      <settings>
        <profiles>
          <profile>
            <id>nearby</id>
            <repositories><repository>%1$s</repository></repositories>
            <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
          </profile>
        </profiles>
        <activeProfiles><activeProfile>nearby</activeProfile></activeProfiles>
      </settings>
      """
          .formatted(
              """
              <id>nearby</id>
              <url><![CDATA[%s]]></url>
              <releases><checksumPolicy>ignore</checksumPolicy></releases>
              <snapshots><enabled>false</enabled></snapshots>
              """
                  .formatted(Tools.usersRepository().toUri()));

  @TempDir static Path folder;
  private static Path consumer;
  private static List<String> installed;

  @BeforeAll
  static void install() throws Exception {
    Files.writeString(folder.resolve("settings.xml"), SETTINGS);
    Path clone = Tools.cloneInto(folder);
    maven(clone, "install", "-Dmaven.test.skip", "-P-lint");
    installed = List.of(folder.resolve("repository/org/tepui").toFile().list());
    consumer = Files.move(clone.resolve(Consumer.PROJECT), folder.resolve("consumer"));
  }

  @Test
  void aProjectWithOneDependencyBuildsAndDraws() throws Exception {
    maven(consumer, "compile", "exec:exec", "-Dlibrary.version=" + VERSION);
    Consumer.assertHasDrawnIn(consumer);
    assertThat(folder.resolve("repository/org/tepui").toFile().list())
        .as("nothing of Tepui's was fetched")
        .containsExactlyInAnyOrderElementsOf(installed);
  }

  @Test
  void theBomListsWhatIsInstalledAndNoOtherProject() throws Exception {
    String bom = Files.readString(file("tepui-bom", ".pom"));
    assertThat(bom).doesNotContain("<parent>");
    assertThat(Pattern.compile("<artifactId>(.*)<").matcher(bom).results().map(m -> m.group(1)))
        .containsExactlyInAnyOrderElementsOf(except("tepui-parent"));
  }

  @Test
  void eachJarHasTheLicenceAndSources() throws Exception {
    for (String artifact : except("tepui-parent|tepui-bom")) {
      assertThat(entries(artifact, ".jar")).as(artifact).contains("META-INF/LICENSE");
      assertThat(entries(artifact, "-sources.jar")).anyMatch(name -> name.endsWith(".java"));
    }
    assertThat(entries("tepui-api", "-sources.jar")).as("generated").contains("org/tepui/GL.java");
  }

  @ParameterizedTest
  @CsvSource({
    "tepui-api, org/tepui/, GL",
    "tepui-junit, org/tepui/junit/, Screenshot",
    "tepui-jogl-dropin, org/tepui/jogl/, TepuiJogl",
    "tepui-gdx, org/tepui/gdx/, GdxRunner",
    "tepui-jme, org/tepui/jme/, JmeRunner"
  })
  void javadocShowsThePublicPackageAlone(String artifact, String path, String type)
      throws Exception {
    assertThat(entries(artifact, "-javadoc.jar"))
        .filteredOn(name -> name.startsWith("org/") && name.endsWith(".html"))
        .contains(path + type + ".html")
        .allMatch(name -> name.matches(path + "[^/]+"));
  }

  private static void maven(Path project, String... arguments) throws Exception {
    var settings = List.of("--global-settings", folder.resolve("settings.xml").toString());
    Tools.maven(project, folder.resolve("repository"), settings, arguments);
  }

  private static List<String> except(String pattern) {
    return installed.stream().filter(artifact -> !artifact.matches(pattern)).toList();
  }

  private static Path file(String artifact, String suffix) {
    return folder.resolve(
        "repository/org/tepui/%1$s/%2$s/%1$s-%2$s%3$s".formatted(artifact, VERSION, suffix));
  }

  private static List<String> entries(String artifact, String suffix) throws IOException {
    try (var jar = new JarFile(file(artifact, suffix).toFile())) {
      return jar.stream().map(JarEntry::getName).toList();
    }
  }
}
