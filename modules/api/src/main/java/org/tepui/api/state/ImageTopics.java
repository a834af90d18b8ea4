package org.tepui.api.state;

import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.seam.DrawTargets;
import org.tepui.api.state.seam.FixedFragment;
import org.tepui.api.state.seam.RenderMode;
import org.tepui.api.state.seam.Unpacker;

/** Wires the topics for textures, framebuffers and pixel paths. */
final class ImageTopics {
  ImageTopics(
      Frame frame,
      ActiveTexture activeTexture,
      Buffers buffers,
      VertexState vertex,
      FragmentOps ops) {}

  static Drawable createDrawable(Device device, Config config, int width, int height) {
    throw new UnsupportedOperationException();
  }

  FixedFragment fixedFragment() {
    throw new UnsupportedOperationException();
  }

  DrawTargets framebuffer() {
    throw new UnsupportedOperationException();
  }

  Unpacker unpacker() {
    throw new UnsupportedOperationException();
  }

  void installPixelPaths(Pipeline pipeline, RasterPosition rasterPosition, RenderMode renderMode) {}

  void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read, Runnable flush) {}
}
