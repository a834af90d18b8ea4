package org.tepui.api.state.transform;

import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Changes;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.shader.glsl.language.Limits;

/** The matrix stacks, and what becomes of transformed normals. */
public final class Transforms {
  private static final Choices<Integer> MODES = Choices.of(GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE);

  private final Profile profile;
  private final Registry registry;
  private final ActiveTexture activeTexture;
  private final Changes matrices = new Changes();
  private final Changes projections = new Changes();
  private final Changes textureMatrices = new Changes();
  private final MatrixStack modelview = new MatrixStack(matrices);
  private final MatrixStack projection = new MatrixStack(projections);
  private final MatrixStack[] textures = new MatrixStack[Limits.TEXTURE_COORDS];
  private final Cell.Choice<Integer> mode;
  private final Group normals;
  private final Cell.Flag normalize;
  private final Cell.Flag rescale;

  public Transforms(Frame frame, ActiveTexture activeTexture) {
    this.profile = frame.profile();
    this.registry = frame.registry();
    this.activeTexture = activeTexture;
    for (int unit = 0; unit < textures.length; unit++) {
      textures[unit] = new MatrixStack(textureMatrices);
    }
    Runnable anyChange = matrices::touch;
    projections.listen(anyChange);
    textureMatrices.listen(anyChange);
    mode = registry.group(GL_TRANSFORM_BIT).choice(GL_MATRIX_MODE, MODES, GL_MODELVIEW);
    normals = registry.group(GL_TRANSFORM_BIT);
    normalize = normals.capability(GL_NORMALIZE, false);
    rescale = normals.capability(GL_RESCALE_NORMAL, false);
    declare(
        GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_TRANSPOSE_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH);
    declare(
        GL_PROJECTION,
        GL_PROJECTION_MATRIX,
        GL_TRANSPOSE_PROJECTION_MATRIX,
        GL_PROJECTION_STACK_DEPTH);
    declare(GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TRANSPOSE_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH);
    registry.constant(GL_MAX_MODELVIEW_STACK_DEPTH, MatrixStack.MAX_DEPTH);
    registry.constant(GL_MAX_PROJECTION_STACK_DEPTH, MatrixStack.MAX_DEPTH);
    registry.constant(GL_MAX_TEXTURE_STACK_DEPTH, MatrixStack.MAX_DEPTH);
  }

  public void glMatrixMode(int mode) {
    this.mode.set(MODES.decode(profile, "mode", mode));
  }

  public void glPushMatrix() {
    current().push();
  }

  public void glPopMatrix() {
    current().pop();
  }

  public void glLoadIdentity() {
    current().load(Matrix.IDENTITY);
  }

  public void glLoadMatrixf(FloatBuffer m) {
    current().load(read(m));
  }

  public void glLoadTransposeMatrixf(FloatBuffer m) {
    current().load(read(m).transpose());
  }

  public void glMultMatrixf(FloatBuffer m) {
    current().multiply(read(m));
  }

  public void glMultTransposeMatrixf(FloatBuffer m) {
    current().multiply(read(m).transpose());
  }

  public void glTranslatef(float x, float y, float z) {
    MatrixStack stack = current();
    stack.load(stack.top().translated(x, y, z));
  }

  public void glScalef(float x, float y, float z) {
    MatrixStack stack = current();
    stack.load(stack.top().scaled(x, y, z));
  }

  public void glRotatef(float angle, float x, float y, float z) {
    MatrixStack stack = current();
    stack.load(stack.top().rotated(angle, x, y, z));
  }

  public void glOrtho(
      double left, double right, double bottom, double top, double zNear, double zFar) {
    requireVolume(left, right, bottom, top, zNear, zFar);
    current().multiply(Matrix.ortho(left, right, bottom, top, zNear, zFar));
  }

  public void glFrustum(
      double left, double right, double bottom, double top, double zNear, double zFar) {
    Checks.positive("zNear", zNear);
    Checks.positive("zFar", zFar);
    requireVolume(left, right, bottom, top, zNear, zFar);
    current().multiply(Matrix.frustum(left, right, bottom, top, zNear, zFar));
  }

  public Matrix modelview() {
    return modelview.top();
  }

  public Matrix projection() {
    return projection.top();
  }

  public Matrix modelviewProjection() {
    return projection().times(modelview());
  }

  public Matrix texture(int unit) {
    return textures[unit].top();
  }

  public boolean normalizes() {
    return normalize.isOn();
  }

  public boolean rescales() {
    return rescale.isOn();
  }

  /** Of any matrix. */
  public Changes changes() {
    return matrices;
  }

  public Changes projectionChanges() {
    return projections;
  }

  public Changes textureChanges() {
    return textureMatrices;
  }

  /** Of normalizing and rescaling. */
  public Changes normalChanges() {
    return normals;
  }

  private MatrixStack current() {
    return stack(mode.get());
  }

  private MatrixStack stack(int which) {
    return switch (which) {
      case GL_MODELVIEW -> modelview;
      case GL_PROJECTION -> projection;
      default -> textures[activeTexture.fixedUnit()];
    };
  }

  private void declare(int which, int matrix, int transpose, int depth) {
    registry.query(matrix, out -> out.put(stack(which).top().columns()));
    registry.query(transpose, out -> out.put(stack(which).top().transpose().columns()));
    registry.query(depth, out -> out.put(stack(which).depth()));
  }

  private static Matrix read(FloatBuffer m) {
    float[] columns = new float[16];
    m.get(m.position(), columns);
    return new Matrix(columns);
  }

  private static void requireVolume(
      double left, double right, double bottom, double top, double near, double far) {
    requireApart("left", left, "right", right);
    requireApart("bottom", bottom, "top", top);
    requireApart("zNear", near, "zFar", far);
  }

  private static void requireApart(String name, double value, String otherName, double other) {
    if (value == other) {
      throw GlError.invalidValue(name, value, "a value other than that of " + otherName);
    }
  }
}
