package org.tepui.api.state.raster;

import static org.tepui.GL.*;

import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.shader.glsl.language.Limits;
import org.tepui.shader.ir.Slot;

/** The current raster position and its data (GL 2.1, section 2.13). Its arrays never change. */
public final class RasterPosition {
  private final Group data;
  private final Cell.Flag valid;
  private final Cell.Floats position;
  private final Cell.Floats distance;
  private final Cell.Floats color;
  private final Cell.Floats secondaryColor;
  private final Cell.Floats[] texCoords = new Cell.Floats[Limits.TEXTURE_COORDS];

  public RasterPosition(Registry registry, ActiveTexture activeTexture) {
    Group group = registry.group(GL_CURRENT_BIT);
    valid = group.flag(GL_CURRENT_RASTER_POSITION_VALID, true);
    position = group.floats(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
    data = registry.group(GL_CURRENT_BIT);
    distance = data.floats(GL_CURRENT_RASTER_DISTANCE, 0);
    color = data.normalized(GL_CURRENT_RASTER_COLOR, 1, 1, 1, 1);
    secondaryColor = data.normalized(GL_CURRENT_RASTER_SECONDARY_COLOR, 0, 0, 0, 1);
    for (int unit = 0; unit < texCoords.length; unit++) {
      texCoords[unit] = data.floats(Group.UNNAMED, 0, 0, 0, 1);
    }
    registry.query(
        GL_CURRENT_RASTER_TEXTURE_COORDS, out -> texCoords[activeTexture.fixedUnit()].get(out));
    // In RGBA mode the index keeps its initial value.
    registry.constant(GL_CURRENT_RASTER_INDEX, 1);
  }

  public boolean isValid() {
    return valid.isOn();
  }

  /** Window x, y and z, then clip w. */
  public float[] position() {
    return position.all();
  }

  public float[] color() {
    return color.all();
  }

  public float[] secondaryColor() {
    return secondaryColor.all();
  }

  public float[] texCoord(int unit) {
    return texCoords[unit].all();
  }

  /** The fog coordinate. */
  public float distance() {
    return distance.get();
  }

  /** Of the colours, the texture coordinates and the distance. */
  public Changes dataChanges() {
    return data;
  }

  /** Moves it, as {@code glBitmap} does. */
  public void advance(float dx, float dy) {
    float[] p = position();
    position.set(p[0] + dx, p[1] + dy, p[2], p[3]);
  }

  public void invalidate() {
    valid.set(false);
  }

  /** Makes it valid, at a vertex. */
  public void set(TracedPrimitive.Vertex vertex) {
    valid.set(true);
    position.set(vertex.position(0), vertex.position(1), vertex.position(2), vertex.position(3));
    distance.set(vertex.varying(Slot.Kind.FOG_COORD.at(0)));
    color.set(vector(vertex, Slot.Kind.COLOR, 0));
    secondaryColor.set(vector(vertex, Slot.Kind.COLOR, 1));
    for (int unit = 0; unit < texCoords.length; unit++) {
      texCoords[unit].set(vector(vertex, Slot.Kind.TEX_COORD, unit));
    }
  }

  private static float[] vector(TracedPrimitive.Vertex vertex, Slot.Kind kind, int index) {
    float[] vector = new float[4];
    for (int i = 0; i < 4; i++) {
      vector[i] = vertex.varying(kind.at(4 * index + i));
    }
    return vector;
  }
}
