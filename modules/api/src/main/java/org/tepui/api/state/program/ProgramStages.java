package org.tepui.api.state.program;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Shader;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.seam.ProgramInUse;
import org.tepui.api.state.shading.Fog;
import org.tepui.api.state.shading.TextureEnvironments;
import org.tepui.api.state.texture.TextureUnits;

/** The stages that the program in use gives a draw. Creating it installs this package's topics. */
public final class ProgramStages implements ProgramInUse {
  private final Programs programs;
  private final BoundStage vertex;
  private final BoundStage fragment;

  public ProgramStages(
      Frame frame,
      VertexState vertexState,
      TextureUnits units,
      TextureEnvironments environments,
      Fog fog) {
    var objects = new GlslObjects(frame);
    var compiler = frame.install(new ShaderCompiler(frame));
    programs = frame.install(new Programs(frame, objects, compiler));
    frame.install(new Shaders(frame, objects, compiler));
    frame.install(new ProgramVariables(objects));
    frame.install(new Uniforms(frame, objects, programs));
    frame.install(new Handles(objects, programs));
    var state = new StateUniforms(vertexState, environments, fog);
    vertex = new BoundStage(state, units);
    fragment = new BoundStage(state, units);
  }

  @Override
  public @Nullable Shader vertex() {
    Executable executable = runnable();
    return executable == null || executable.vertex == null
        ? null
        : vertex.shader(executable.vertex);
  }

  @Override
  public @Nullable Shader fragment() {
    Executable executable = runnable();
    return executable == null || executable.fragment == null
        ? null
        : fragment.shader(executable.fragment);
  }

  /** Ends the context's use of its program, which another context may be waiting to delete. */
  public void close() {
    programs.glUseProgram(0);
  }

  private @Nullable Executable runnable() {
    Executable executable = programs.current();
    String conflict = executable == null ? null : executable.samplerConflict();
    if (conflict != null) {
      throw GlError.invalidOperation(conflict);
    }
    return executable;
  }
}
