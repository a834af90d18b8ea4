package org.tepui.api.state.program;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.shader.glsl.Glsl;
import org.tepui.shader.glsl.Outcome;
import org.tepui.shader.glsl.language.Extension;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.tree.Unit;

/** The GLSL compiler as a context has it: its limits, precisions and options. */
public final class ShaderCompiler {
  private static final Choices<Boolean> IS_FLOAT =
      Choices.of(
          new Boolean[] {true, true, true, false, false, false},
          GL_LOW_FLOAT,
          GL_MEDIUM_FLOAT,
          GL_HIGH_FLOAT,
          GL_LOW_INT,
          GL_MEDIUM_INT,
          GL_HIGH_INT);

  private final Frame frame;
  private @Nullable Options options;

  ShaderCompiler(Frame frame) {
    this.frame = frame;
    Registry registry = frame.registry();
    registry.constant(GL_MAX_VERTEX_UNIFORM_COMPONENTS, Limits.UNIFORM_COMPONENTS);
    registry.constant(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, Limits.UNIFORM_COMPONENTS);
    registry.constant(GL_MAX_VERTEX_UNIFORM_VECTORS, Limits.UNIFORM_COMPONENTS / 4);
    registry.constant(GL_MAX_FRAGMENT_UNIFORM_VECTORS, Limits.UNIFORM_COMPONENTS / 4);
    registry.constant(GL_MAX_VARYING_FLOATS, Limits.VARYING_FLOATS);
    registry.constant(GL_MAX_VARYING_VECTORS, Limits.VARYING_FLOATS / 4);
    registry.constant(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, Limits.IMAGE_UNITS);
    registry.constant(GL_SHADER_COMPILER, GL_TRUE);
    registry.constant(GL_NUM_SHADER_BINARY_FORMATS, 0);
    registry.constant(GL_SHADER_BINARY_FORMATS, new int[0]);
  }

  /** Every precision is that of IEEE 754 floats, or of 32-bit integers. */
  public void glGetShaderPrecisionFormat(
      int shadertype, int precisiontype, IntBuffer range, IntBuffer precision) {
    ShaderObject.STAGES.decode(frame.profile(), "shadertype", shadertype);
    boolean isFloat = IS_FLOAT.decode(frame.profile(), "precisiontype", precisiontype);
    new Results(range).put(isFloat ? 127 : 31, isFloat ? 127 : 30);
    new Results(precision).put(isFloat ? 23 : 0);
  }

  /** A hint. The compiler holds nothing between shaders. */
  public void glReleaseShaderCompiler() {}

  public void glShaderBinary(
      int count, IntBuffer shaders, int binaryFormat, Pointer binary, int length) {
    Checks.notNegative("count", count);
    Checks.notNegative("length", length);
    throw GlError.invalidEnum(
        "binaryFormat", binaryFormat, "one of GL_SHADER_BINARY_FORMATS, which is empty");
  }

  void compile(ShaderObject shader) {
    Outcome<Unit> outcome =
        shader.source == null
            ? new Outcome<>(null, "error: the shader has no source\n")
            : Glsl.compile(shader.source, shader.stage, options());
    shader.compiled = outcome.result();
    report(shader, outcome);
  }

  void link(ProgramObject program) {
    Outcome<LinkedProgram> outcome = linkShaders(program);
    LinkedProgram result = outcome.result();
    if (result != null) {
      program.executable = new Executable(result);
    }
    program.linked = result != null;
    program.validated = false;
    report(program, outcome);
  }

  private Outcome<LinkedProgram> linkShaders(ProgramObject program) {
    List<Unit> units = new ArrayList<>();
    for (ShaderObject shader : program.shaders) {
      if (shader.compiled == null) {
        return new Outcome<>(
            null, "error: shader " + shader.name + " has not been compiled successfully\n");
      }
      units.add(shader.compiled);
    }
    return Glsl.link(units, program.attributeBindings, options());
  }

  /** Many programs never read a log, so debugging shows it too. */
  private void report(GlslObject object, Outcome<?> outcome) {
    object.log = outcome.log();
    if (!object.log.isEmpty()) {
      String kind = object instanceof ShaderObject ? "shader " : "program ";
      frame.errors().warn(kind + object.name + ": " + object.log.strip());
    }
  }

  private Options options() {
    if (options == null) {
      List<String> advertised = frame.profile().extensions();
      Set<Extension> extensions = new HashSet<>();
      for (Extension extension : Extension.values()) {
        if (advertised.contains(extension.macro())) {
          extensions.add(extension);
        }
      }
      options = new Options(frame.profile().es(), extensions, frame.settings().lenientGlsl());
    }
    return options;
  }
}
