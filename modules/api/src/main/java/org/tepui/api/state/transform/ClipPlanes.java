package org.tepui.api.state.transform;

import static org.tepui.GL.*;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Values;
import org.tepui.shader.glsl.language.Limits;

/** The user's clip planes, which are kept in eye coordinates. */
public final class ClipPlanes {
  private final Transforms transforms;
  private final Group group;
  private final Cell.Flag[] enabled = new Cell.Flag[Limits.CLIP_PLANES];
  private final Cell.Floats[] planes = new Cell.Floats[Limits.CLIP_PLANES];

  public ClipPlanes(Registry registry, Transforms transforms) {
    this.transforms = transforms;
    group = registry.group(GL_TRANSFORM_BIT);
    for (int i = 0; i < planes.length; i++) {
      enabled[i] = group.capability(GL_CLIP_PLANE0 + i, false);
      planes[i] = group.floats(Group.UNNAMED, 0, 0, 0, 0);
    }
    registry.constant(GL_MAX_CLIP_PLANES, Limits.CLIP_PLANES);
  }

  public void glClipPlane(int plane, DoubleBuffer equation) {
    select(plane).set(transforms.modelview().transformPlane(Values.of(equation).numbers(4)));
  }

  public void glGetClipPlane(int plane, DoubleBuffer equation) {
    select(plane).get(new Results(equation));
  }

  public float[] plane(int index) {
    return planes[index].all();
  }

  public Changes changes() {
    return group;
  }

  public boolean anyEnabled() {
    for (Cell.Flag flag : enabled) {
      if (flag.isOn()) {
        return true;
      }
    }
    return false;
  }

  /** Four floats for each enabled plane, in eye coordinates or else in clip coordinates. */
  public float[] enabledPlanes(boolean inEyeSpace) {
    FloatBuffer all = FloatBuffer.allocate(4 * planes.length);
    for (int i = 0; i < planes.length; i++) {
      if (enabled[i].isOn()) {
        all.put(inEyeSpace ? plane(i) : transforms.projection().transformPlane(plane(i)));
      }
    }
    return Arrays.copyOf(all.array(), all.position());
  }

  private Cell.Floats select(int plane) {
    return planes[Checks.indexFrom("plane", plane, GL_CLIP_PLANE0, planes.length)];
  }
}
