package org.tepui.api.state.seam;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Shader;

/**
 * The stages of the GLSL program in use, asked for before each draw. Each is the same object while
 * nothing has changed, and null where fixed function applies. A program that cannot run throws
 * GL_INVALID_OPERATION.
 */
public interface ProgramInUse {
  @Nullable Shader vertex();

  @Nullable Shader fragment();
}
