package org.tepui.cli;

import static org.tepui.GL.*;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tepui info}. */
@Command(name = "info", header = "Show what each backend offers on this machine.")
final class InfoCommand implements Runnable {
  @Option(names = "--extensions", description = "List the extensions rather than count them.")
  boolean listExtensions;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  @Override
  public void run() {
    Settings settings = Settings.load();
    PrintWriter out = spec.commandLine().getOut();
    out.printf("Tepui %s%n", Installation.version());
    row("Java", Runtime.version() + " on " + System.getProperty("os.arch"));
    row("Backend", settings.backend());
    row("Threads", Integer.toString(settings.threads()));
    row("SIMD", simd(settings.simd()));

    out.printf("%nswrast: on the CPU%n");
    describe(contextOn("swrast"), "OpenGL");
    describe(contextOn("swrast").es(2, 0), "OpenGL ES");
    out.printf("%njogl: the system's GL%n");
    describe(contextOn("jogl"), "OpenGL");
  }

  /** It is not recorded, which would replace the capture that a shell's TEPUI_CAPTURE names. */
  private static Context.Builder contextOn(String backend) {
    return Context.builder(1, 1).property("tepui.backend", backend).property("tepui.capture", "");
  }

  private static String simd(Device.Simd setting) {
    int bits = ServiceLoader.load(Device.class).findFirst().orElseThrow().vectorBits();
    if (bits == 0) {
      return "off: this JVM has no usable jdk.incubator.vector";
    }
    return switch (setting) {
      case AUTO -> "on once warm, " + bits + " bits";
      case ON -> "on, " + bits + " bits";
      case OFF -> "off, by tepui.simd";
    };
  }

  private void describe(Context.Builder builder, String api) {
    try (Context context = builder.open()) {
      GL gl = context.gl();
      row(api, string(gl, GL_VERSION));
      row("  renderer", string(gl, GL_RENDERER));
      row("  GLSL", string(gl, GL_SHADING_LANGUAGE_VERSION));
      List<String> extensions = List.of(string(gl, GL_EXTENSIONS).split(" "));
      row("  extensions", Integer.toString(extensions.size()));
      if (listExtensions) {
        extensions.forEach(extension -> row("", extension));
      }
    } catch (GLException e) {
      row(api, "not available: " + e.getMessage());
    }
  }

  private static String string(GL gl, int name) {
    return Objects.requireNonNullElse(gl.glGetString(name), "none").strip();
  }

  private void row(String label, String value) {
    spec.commandLine().getOut().printf("  %-14s%s%n", label, value);
  }
}
