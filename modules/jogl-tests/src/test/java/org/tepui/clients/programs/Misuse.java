package org.tepui.clients.programs;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.DebugGL2;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.TraceGL2;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** Prints what becomes of mistakes. Lines that start with "own" differ between drivers. */
public final class Misuse {
  private Misuse() {}

  public static void main(String[] args) {
    GLOffscreenAutoDrawable drawable = Drawables.offscreen(Drawables.capabilities(GLProfile.GL2));
    drawable.setContextCreationFlags(GLContext.CTX_OPTION_DEBUG);
    drawable.display();
    GLContext context = drawable.getContext();
    GL2 gl = context.getGL().getGL2();
    attempt("release when not current", context::release);
    attempt("no current context", () -> gl.glClear(GL_COLOR_BUFFER_BIT));
    context.makeCurrent();
    attempt("wrong profile", gl::getGLES1);
    attempt("offset with no buffer", () -> gl.glVertexPointer(2, GL_FLOAT, 0, 0));
    attempt("heap array", () -> gl.glVertexPointer(2, GL_FLOAT, 0, FloatBuffer.allocate(4)));
    attempt("array offset", () -> gl.glColor3fv(new float[3], 3));
    attempt(
        "short image",
        () -> gl.glReadPixels(0, 0, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, ByteBuffer.allocate(8)));
    attempt("map with no buffer", () -> gl.glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    attempt("debug pipeline", () -> new DebugGL2(gl).glStencilOp(GL_LESS, GL_KEEP, GL_KEEP));
    new TraceGL2(gl, System.out).glClearStencil(3);

    context.addGLDebugListener(m -> System.out.println("debug message type " + m.getDbgType()));
    gl.glDepthFunc(GL_KEEP);
    System.out.println("errors " + gl.glGetError() + " " + gl.glGetError());

    gl.glDrawArraysInstanced(GL_POINTS, 0, 0, 0);
    System.out.println("own error " + gl.glGetError() + " " + gl.glGetError());
    System.out.println(
        "own functions "
            + gl.isFunctionAvailable("glStencilOpSeparate")
            + " "
            + gl.isFunctionAvailable("glDrawArraysInstanced"));
    System.out.println("own renderer " + gl.glGetString(GL_RENDERER));
    attempt("own profile", () -> GLProfile.get(GLProfile.GL4));
    context.release();
    drawable.destroy();
  }

  private static void attempt(String name, Runnable mistake) {
    try {
      mistake.run();
      System.out.println(name + ": nothing");
    } catch (RuntimeException e) {
      // Addresses and hash codes follow the first comma.
      String message = name.startsWith("own") ? e.toString() : e.toString().split("[,\n]", 2)[0];
      System.out.println(name + ": " + message);
    }
  }
}
