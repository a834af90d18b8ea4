package org.tepui.api.state.lighting;

import static org.tepui.GL.*;

import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Values;
import org.tepui.api.state.transform.Transforms;
import org.tepui.shader.glsl.language.Limits;

/** The lights, the light model, and how colours are chosen and spread over a primitive. */
public final class Lighting {
  /** The greatest shininess and spot exponent. */
  public static final float MAX_EXPONENT = 128;

  private static final Choices<Integer> MODEL_PARAMETERS =
      Choices.of(
          GL_LIGHT_MODEL_AMBIENT,
          GL_LIGHT_MODEL_LOCAL_VIEWER,
          GL_LIGHT_MODEL_TWO_SIDE,
          GL_LIGHT_MODEL_COLOR_CONTROL);
  private static final Choices<Integer> COLOR_CONTROLS =
      Choices.of(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR);
  private static final Choices<Integer> SHADE_MODELS = Choices.of(GL_FLAT, GL_SMOOTH);

  private final Profile profile;
  private final Transforms transforms;
  private final Group model;
  private final Group sources;
  private final Cell.Flag enabled;
  private final Cell.Flag localViewer;
  private final Cell.Flag twoSided;
  private final Cell.Ints colorControl;
  private final Cell.Floats ambient;
  private final Light[] lights = new Light[Limits.LIGHTS];
  private final Cell.Ints shadeModel;
  private final Cell.Flag programTwoSided;

  public Lighting(Frame frame, Transforms transforms) {
    this.profile = frame.profile();
    this.transforms = transforms;
    Registry registry = frame.registry();
    model = registry.group(GL_LIGHTING_BIT);
    enabled = model.capability(GL_LIGHTING, false);
    localViewer = model.flag(GL_LIGHT_MODEL_LOCAL_VIEWER, false);
    twoSided = model.flag(GL_LIGHT_MODEL_TWO_SIDE, false);
    colorControl = model.ints(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR);
    shadeModel = model.ints(GL_SHADE_MODEL, GL_SMOOTH);
    Group program = registry.group(GL_ENABLE_BIT);
    programTwoSided = program.capability(GL_VERTEX_PROGRAM_TWO_SIDE, false);
    program.listen(model::touch);
    sources = registry.group(GL_LIGHTING_BIT);
    ambient = sources.normalized(GL_LIGHT_MODEL_AMBIENT, 0.2f, 0.2f, 0.2f, 1);
    for (int i = 0; i < lights.length; i++) {
      lights[i] = new Light(sources, i);
    }
    registry.constant(GL_MAX_LIGHTS, Limits.LIGHTS);
  }

  public void glLight(int light, int pname, Values params) {
    parameter(light, pname).set(Light.convert(pname, params, transforms.modelview()));
  }

  public void glGetLight(int light, int pname, Results out) {
    parameter(light, pname).get(out);
  }

  public void glLightModel(int pname, Values params) {
    switch (MODEL_PARAMETERS.decode(profile, "pname", pname)) {
      case GL_LIGHT_MODEL_AMBIENT -> ambient.set(params.color());
      case GL_LIGHT_MODEL_LOCAL_VIEWER -> localViewer.set(params.flag());
      case GL_LIGHT_MODEL_TWO_SIDE -> twoSided.set(params.flag());
      default -> colorControl.set(COLOR_CONTROLS.decode(profile, "param", params.integer()));
    }
  }

  public void glShadeModel(int mode) {
    shadeModel.set(SHADE_MODELS.decode(profile, "mode", mode));
  }

  public boolean isEnabled() {
    return enabled.isOn();
  }

  public Light light(int index) {
    return lights[index];
  }

  /** The ambient colour of the scene. */
  public float[] ambient() {
    return ambient.all();
  }

  public boolean hasLocalViewer() {
    return localViewer.isOn();
  }

  /** Whether lighting makes a secondary colour, which turns the colour sum on. */
  public boolean addsSpecular() {
    return enabled.isOn() && colorControl.get() == GL_SEPARATE_SPECULAR_COLOR;
  }

  /** Whether back faces take the back colours, of a vertex shader or else of fixed function. */
  public boolean isTwoSided(boolean vertexShader) {
    return vertexShader ? programTwoSided.isOn() : enabled.isOn() && twoSided.isOn();
  }

  public boolean isFlat() {
    return shadeModel.get() == GL_FLAT;
  }

  /** Of all but the lights and the ambient colour. */
  public Changes modelChanges() {
    return model;
  }

  /** Of the lights and the ambient colour. */
  public Changes lightChanges() {
    return sources;
  }

  private Cell.Floats parameter(int light, int pname) {
    return lights[Checks.indexFrom("light", light, GL_LIGHT0, lights.length)].cell(
        Light.PARAMETERS.decode(profile, "pname", pname));
  }
}
