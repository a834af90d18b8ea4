package org.tepui.driver.setup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.tepui.GL.*;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.tepui.Context;
import org.tepui.GL;

/**
 * A short GL program whose classes are archived, so that the JVM inside a native program maps them
 * instead of loading them. It must run code as well as load it, for the lambdas to be archived.
 */
public final class Rehearsal {
  private static final String PACKAGES =
      "org/tepui/(api|shader|swrast|driver|shaded/asm)/.*\\.class";
  private static final int SIZE = 64;

  private static final String VERTEX_SHADER =
      """
      uniform vec2 shift[2];
      varying vec3 normal;
      void main() {
        normal = normalize(gl_NormalMatrix * gl_Normal);
        gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex + vec4(shift[1], 0.0, 0.0);
      }
      """;
  private static final String FRAGMENT_SHADER =
      """
      #define STEPS 2
      uniform sampler2D image;
      varying vec3 normal;
      float shine(float x) { return pow(max(x, 0.0), 8.0); }
      void main() {
        vec4 sum = vec4(0.0);
        for (int i = 0; i < STEPS; i++) sum += texture2D(image, normal.xy) * shine(normal.z);
        if (sum.a > 9.0) discard;
        gl_FragColor = sum;
      }
      """;

  private Rehearsal() {}

  /** Writes the archive. Where the JVM cannot, there is none, and programs only start later. */
  static void archiveClasses(Path javaHome, Path jar, Path archive) throws IOException {
    Path fresh = archive.resolveSibling(archive.getFileName() + ".new");
    Files.deleteIfExists(archive);
    Files.deleteIfExists(fresh);
    var builder =
        new ProcessBuilder(
            javaHome.resolve("bin/java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:ArchiveClassesAtExit=" + fresh,
            "-cp",
            jar.toString(),
            Rehearsal.class.getName(),
            jar.toString());
    builder.environment().keySet().removeIf(name -> name.startsWith("TEPUI_"));
    try {
      builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while preparing the native driver");
    }
    if (Files.exists(fresh)) {
      Files.move(fresh, archive, ATOMIC_MOVE);
    }
  }

  /** Takes the path of the jar. */
  public static void main(String[] args) throws IOException {
    loadClasses(args[0]);
    try (Context context = Context.open(SIZE, SIZE)) {
      GL gl = context.gl();
      gl.glGetString(GL_EXTENSIONS);
      drawWithFixedFunction(gl);
      drawWithShaders(gl);
    }
  }

  private static void loadClasses(String jar) throws IOException {
    try (var classes = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(classes.entries())) {
        if (entry.getName().matches(PACKAGES)) {
          load(entry.getName().replace(".class", "").replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      // It needs a module that is not loaded yet, and is left out.
    }
  }

  private static void drawWithFixedFunction(GL gl) {
    ByteBuffer texels = ByteBuffer.allocateDirect(4 * SIZE * SIZE);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    gl.glOrtho(-2, 2, -2, 2, -1, 1);
    for (int feature :
        new int[] {GL_DEPTH_TEST, GL_STENCIL_TEST, GL_BLEND, GL_TEXTURE_2D, GL_LIGHTING}) {
      gl.glEnable(feature);
      draw(gl);
    }
  }

  private static void drawWithShaders(GL gl) {
    int program = gl.glCreateProgram();
    attach(gl, program, GL_VERTEX_SHADER, VERTEX_SHADER);
    attach(gl, program, GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    gl.glLinkProgram(program);
    gl.glUseProgram(program);
    gl.glUniform2f(gl.glGetUniformLocation(program, "shift[1]"), 0, 0);
    draw(gl);
  }

  private static void attach(GL gl, int program, int type, String source) {
    int shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, new String[] {source}, (java.nio.IntBuffer) null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }

  private static void draw(GL gl) {
    gl.glRectf(-1, -1, 1, 1);
    gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, ByteBuffer.allocateDirect(16));
  }
}
