package org.tepui.jogl;

import org.tepui.dropin.Agent;
import org.tepui.dropin.patch.Installer;

/**
 * Makes JOGL draw with Tepui, for programs that cannot be started with {@code -javaagent}.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *   TepuiJogl.install();
 *   GLProfile profile = GLProfile.get(GLProfile.GL2);
 *   ...
 * }
 * }</pre>
 */
public final class TepuiJogl {
  private TepuiJogl() {}

  /**
   * Does what the agent does to JOGL. Call it before the first use of JOGL; a second call, or one
   * under the agent, changes nothing.
   *
   * @throws IllegalStateException if JOGL is already in use, is not in Tepui's class loader, or has
   *     a version that Tepui does not support
   */
  public static void install() {
    // Agent cannot even be loaded without this module, which a modular program may lack.
    boolean agentIsPossible = ModuleLayer.boot().findModule("java.instrument").isPresent();
    if (!agentIsPossible || !Agent.isRunning()) {
      Installer.install();
    }
  }
}
