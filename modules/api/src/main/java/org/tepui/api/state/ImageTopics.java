package org.tepui.api.state;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.framebuffer.AttachmentQueries;
import org.tepui.api.state.framebuffer.Attachments;
import org.tepui.api.state.framebuffer.ColorBuffers;
import org.tepui.api.state.framebuffer.FramebufferValues;
import org.tepui.api.state.framebuffer.Framebuffers;
import org.tepui.api.state.framebuffer.Renderbuffers;
import org.tepui.api.state.framebuffer.WindowBuffers;
import org.tepui.api.state.pixel.Accumulation;
import org.tepui.api.state.pixel.Bitmaps;
import org.tepui.api.state.pixel.Blits;
import org.tepui.api.state.pixel.Painter;
import org.tepui.api.state.pixel.PixelFragments;
import org.tepui.api.state.pixel.PixelRectangles;
import org.tepui.api.state.pixel.Planes;
import org.tepui.api.state.pixel.PolygonStipple;
import org.tepui.api.state.pixel.ReadPixels;
import org.tepui.api.state.pixel.TextureCopies;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.seam.DrawTargets;
import org.tepui.api.state.seam.FixedFragment;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.seam.Unpacker;
import org.tepui.api.state.shading.FixedFragmentStage;
import org.tepui.api.state.shading.Fog;
import org.tepui.api.state.shading.TextureEnvironments;
import org.tepui.api.state.texture.CompressedTextures;
import org.tepui.api.state.texture.Levels;
import org.tepui.api.state.texture.Mipmaps;
import org.tepui.api.state.texture.TextureParameters;
import org.tepui.api.state.texture.TextureQueries;
import org.tepui.api.state.texture.TextureUnits;
import org.tepui.api.state.texture.TextureUploads;
import org.tepui.api.state.texture.Textures;
import org.tepui.api.state.transfer.PixelPath;

/** Wires the topics for textures, framebuffers and pixel paths. */
final class ImageTopics implements FixedFragment, DrawTargets {
  private final Frame frame;
  private final FragmentOps ops;
  private final PixelPath path;
  private final TextureUnits units;
  private final TextureEnvironments environments;
  private final Fog fog;
  private final FixedFragmentStage fixedStage;
  private final PolygonStipple stipple;
  private final Framebuffers framebuffers;
  private final Planes planes;
  private final Accumulation accumulation;

  ImageTopics(
      Frame frame,
      ActiveTexture activeTexture,
      Buffers buffers,
      VertexState vertex,
      FragmentOps ops,
      RenderMode renderMode) {
    this.frame = frame;
    this.ops = ops;
    Profile profile = frame.profile();
    path = PixelPath.install(frame, buffers);

    var textures = frame.install(new Textures(frame, activeTexture));
    var levels = new Levels(frame, textures, frame.install(new Mipmaps(frame, textures)));
    frame.install(new TextureParameters(profile, textures));
    frame.install(new TextureUploads(frame, levels, path.unpack(), path.conveyor()));
    frame.install(new CompressedTextures(frame, levels, path.storage()));
    frame.install(new TextureQueries(frame, levels, path.pack(), path.conveyor()));

    units = new TextureUnits(frame, textures, activeTexture);
    environments = frame.install(new TextureEnvironments(frame, activeTexture, units));
    fog = frame.install(new Fog(frame));
    fixedStage = new FixedFragmentStage(units, environments, fog, vertex.lighting());
    stipple = frame.install(new PolygonStipple(frame.registry(), path.storage()));

    framebuffers = frame.install(new Framebuffers(frame));
    textures.addHolder(framebuffers);
    var renderbuffers = frame.install(new Renderbuffers(frame, framebuffers));
    frame.install(new Attachments(profile, framebuffers, renderbuffers, textures));
    frame.install(new AttachmentQueries(profile, framebuffers));
    frame.install(new ColorBuffers(frame.registry(), framebuffers));
    FramebufferValues.declare(frame.registry(), framebuffers);

    planes = new Planes(frame);
    frame.install(new ReadPixels(profile, framebuffers, planes, path.pack(), path.conveyor()));
    frame.install(new TextureCopies(frame, framebuffers, levels, planes, path.transfer()));
    frame.install(new Blits(frame, framebuffers, ops.scissor(), planes));
    accumulation = frame.install(new Accumulation(frame, framebuffers, planes, ops, renderMode));
  }

  static Drawable createDrawable(Device device, Config config, int width, int height) {
    return new WindowBuffers(device, config, width, height);
  }

  /** Installs the topics that make fragments. */
  void installPixelPaths(Pipeline pipeline, RasterPosition raster, RenderMode renderMode) {
    var fragments = new PixelFragments(frame.renderer(), raster);
    var painter = new Painter(framebuffers, pipeline, ops, planes, fragments);
    frame.install(new Bitmaps(pipeline, raster, renderMode, path.unpack(), fragments));
    frame.install(
        new PixelRectangles(frame, raster, renderMode, framebuffers, path, planes, painter));
  }

  /** Sets the drawables. Before touching its buffers, each runs {@code flush}. */
  void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read, Runnable flush) {
    framebuffers.show(
        (WindowBuffers) draw,
        (WindowBuffers) read,
        new WindowBuffers.User(frame.renderer(), flush, Thread.currentThread()));
  }

  Unpacker unpacker() {
    return path.storage();
  }

  Framebuffers framebuffers() {
    return framebuffers;
  }

  TextureUnits units() {
    return units;
  }

  TextureEnvironments environments() {
    return environments;
  }

  Fog fog() {
    return fog;
  }

  @Override
  public Shader shader() {
    return fixedStage.shader();
  }

  @Override
  public int replacedCoords() {
    return environments.replacedCoords();
  }

  @Override
  public boolean usesFogCoord() {
    return fog.usesFogCoord();
  }

  @Override
  public int[] polygonStipple() {
    return stipple.rows();
  }

  @Override
  public Targets targets() {
    return framebuffers.forDrawing().targets();
  }

  @Override
  public void clearAccum() {
    accumulation.clear();
  }
}
