package org.tepui.clients.programs;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;

/** A listener that only draws. */
interface Listener extends GLEventListener {
  @Override
  default void init(GLAutoDrawable drawable) {}

  @Override
  default void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

  @Override
  default void dispose(GLAutoDrawable drawable) {}
}
