package org.tepui.api.state.lighting;

import static org.tepui.GL.*;

import java.util.Arrays;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.current.MaterialProperty;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Faces;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Results;

/**
 * The front and back materials, whose values are current values. A property that tracks the current
 * colour is read from there, and takes that colour for its own when it stops tracking.
 */
public final class Materials {
  private final Profile profile;
  private final CurrentValues current;
  private final Group group;
  private final Cell.Flag tracking;
  private final Cell.Choice<Faces> trackedFaces;
  private final Cell.Choice<Long> trackedProperties;
  private long tracked;

  public Materials(Frame frame, CurrentValues current) {
    this.profile = frame.profile();
    this.current = current;
    for (boolean back : new boolean[] {false, true}) {
      current.set(MaterialProperty.AMBIENT.attribute(back), 0.2f, 0.2f, 0.2f, 1);
      current.set(MaterialProperty.DIFFUSE.attribute(back), 0.8f, 0.8f, 0.8f, 1);
      current.set(MaterialProperty.COLOR_INDEXES.attribute(back), 0, 1, 1, 1);
    }
    group = frame.registry().group(GL_LIGHTING_BIT);
    tracking = group.capability(GL_COLOR_MATERIAL, false);
    trackedFaces = group.choice(GL_COLOR_MATERIAL_FACE, Faces.ALL, Faces.FRONT_AND_BACK);
    trackedProperties =
        group.choice(
            GL_COLOR_MATERIAL_PARAMETER,
            MaterialProperty.COLORS,
            MaterialProperty.AMBIENT.attributes() | MaterialProperty.DIFFUSE.attributes());
    group.listen(this::retrack);
    group.saves(this::save);
  }

  public void glColorMaterial(int face, int mode) {
    Faces faces = Faces.ALL.decode(profile, "face", face);
    Long properties = MaterialProperty.COLORS.decode(profile, "mode", mode);
    // Otherwise the old properties of the new faces would be tracked in between.
    boolean wasTracking = tracking.isOn();
    tracking.set(false);
    trackedFaces.set(faces);
    trackedProperties.set(properties);
    tracking.set(wasTracking);
  }

  public void glGetMaterial(int face, int pname, Results out) {
    boolean back = Faces.ONE.decode(profile, "face", face).back();
    MaterialProperty property = MaterialProperty.NAMES.decode(profile, "pname", pname);
    if (property.components() == 4) {
      out.putNormalized(get(property, back));
    } else {
      out.put(Arrays.copyOf(get(property, back), property.components()));
    }
  }

  /** Four floats in a new array. */
  public float[] get(MaterialProperty property, boolean back) {
    int attribute = property.attribute(back);
    return current.get(Attributes.contains(tracked, attribute) ? Attributes.COLOR : attribute);
  }

  /** Whether either side has a specular colour, or takes it from the current colour. */
  public boolean mayShine() {
    MaterialProperty specular = MaterialProperty.SPECULAR;
    return (tracked & specular.attributes()) != 0
        || !current.isBlack(specular.attribute(false))
        || !current.isBlack(specular.attribute(true));
  }

  /** The attributes that follow the current colour. Its changes are not among {@link #changes}. */
  public long tracked() {
    return tracked;
  }

  public Changes changes() {
    return current.materialChanges();
  }

  /** Of {@link #tracked}. */
  public Changes trackingChanges() {
    return group;
  }

  private void retrack() {
    keepColor(current);
    tracked =
        tracking.isOn()
            ? trackedProperties.get() & MaterialProperty.attributesOf(trackedFaces.get())
            : 0;
    changes().touch();
  }

  private void keepColor(CurrentValues values) {
    float[] c = values.get(Attributes.COLOR);
    for (long left = tracked; left != 0; left &= left - 1) {
      values.set(Long.numberOfTrailingZeros(left), c[0], c[1], c[2], c[3]);
    }
  }

  private Runnable save() {
    CurrentValues saved = current.copy();
    keepColor(saved);
    return () -> current.take(saved, Attributes.MATERIALS);
  }
}
