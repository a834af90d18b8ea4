package org.tepui.api.spi;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An API at one version.
 *
 * @param es OpenGL ES, rather than desktop OpenGL with all its fixed function
 * @param version ten times major plus minor
 */
public record Profile(boolean es, int version) {
  public static final Profile GL_2_1 = new Profile(false, 21);
  public static final Profile ES_2_0 = new Profile(true, 20);

  public int major() {
    return version / 10;
  }

  public int minor() {
    return version % 10;
  }

  /** Whether it has what came with the given versions of desktop OpenGL and of OpenGL ES. */
  public boolean has(int sinceGl, int sinceEs) {
    return version >= (es ? sinceEs : sinceGl);
  }

  /** The names of the extensions that the table advertises for it. */
  public List<String> extensions() {
    String[] all = ConstantTable.EXTENSIONS.split(" ", -1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < all.length; i++) {
      if (has(
          ConstantTable.EXTENSION_SINCE_GL.charAt(i), ConstantTable.EXTENSION_SINCE_ES.charAt(i))) {
        names.add(all[i]);
      }
    }
    Collections.sort(names);
    return names;
  }

  @Override
  public String toString() {
    return (es ? "OpenGL ES " : "OpenGL ") + major() + "." + minor();
  }
}
