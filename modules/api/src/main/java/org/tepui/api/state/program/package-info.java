/**
 * Shader and program objects, their attributes and uniforms, and the stages that the program in use
 * gives a draw. May use the GLSL compiler, and read the topics whose state shaders can see.
 */
@NullMarked
package org.tepui.api.state.program;

import org.jspecify.annotations.NullMarked;
