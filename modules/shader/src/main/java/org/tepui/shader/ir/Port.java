package org.tepui.shader.ir;

/** A place where values enter or leave a program. Ports that are equal are the same place. */
public interface Port {
  Type type();
}
