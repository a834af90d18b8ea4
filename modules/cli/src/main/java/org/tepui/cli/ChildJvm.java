package org.tepui.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.tepui.bridge.JoglJars;

/** Commands for JVMs that run the JOGL programs in this jar, as a user would run their own. */
final class ChildJvm {
  private ChildJvm() {}

  /**
   * The start of a command: {@code java}, JOGL and this jar as the class path, and this JVM's
   * {@code tepui.*} properties. Children do not outlive this JVM.
   */
  static List<String> java() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(ChildJvm::endChildren));
    var classPath = new StringJoiner(File.pathSeparator);
    JoglJars.locate().forEach(jar -> classPath.add(jar.toString()));
    classPath.add(Installation.jar().toString());

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", classPath.toString()));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("tepui.")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    return command;
  }

  static String agentFlag() {
    return "-javaagent:" + Installation.jar();
  }

  private static void endChildren() {
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
  }
}
