package org.tepui.swrast.draw;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.swrast.kernel.Fuse;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.stage.VertexStage;

/** The state of a draw, made ready for the workers. */
public final class Draw {
  private final Setting setting;
  private final int[] vertexUniforms;
  private final Fuse fuse;

  public Draw(Setting setting, DrawState state) {
    this.setting = setting;
    vertexUniforms = state.vertex().uniforms();
    fuse = setting.newFuse();
  }

  public Setting setting() {
    return setting;
  }

  /** Whether its shaders have been found not to end, which leaves its result undefined. */
  public boolean isEndless() {
    return fuse.isBlown() || setting.fragmentFuse.isBlown();
  }

  /** Binds a vertex kernel, in the memory of an earlier one that is done with. */
  public Kernel.Bound bind(VertexStage stage, Kernel.@Nullable Bound spare) {
    return stage.kernel().bind(setting.vertexTables(vertexUniforms), fuse, spare);
  }
}
