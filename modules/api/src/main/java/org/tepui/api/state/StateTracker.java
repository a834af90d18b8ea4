package org.tepui.api.state;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelHistory;
import org.tepui.api.pipe.Device;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.CallSite;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.api.state.buffer.BufferMappings;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.draw.RasterPositioning;
import org.tepui.api.state.draw.Stages;
import org.tepui.api.state.draw.VertexState;
import org.tepui.api.state.fragment.Clears;
import org.tepui.api.state.fragment.FragmentOps;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.Namespaces;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.WitnessedRenderer;
import org.tepui.api.state.history.Historian;
import org.tepui.api.state.info.Hints;
import org.tepui.api.state.info.Strings;
import org.tepui.api.state.list.DisplayLists;
import org.tepui.api.state.list.ListCompiler;
import org.tepui.api.state.list.Player;
import org.tepui.api.state.program.ProgramStages;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.api.state.vertex.ArrayCommands;
import org.tepui.api.state.vertex.ConventionalArrays;
import org.tepui.api.state.vertex.DirectDraws;
import org.tepui.api.state.vertex.Immediate;
import org.tepui.api.state.vertex.InterleavedArrays;
import org.tepui.api.state.vertex.VertexArrays;
import org.tepui.api.state.vertex.VertexCommands;

/**
 * A context of the state tracker. It creates the topics, hands each its neighbours, and no more.
 */
final class StateTracker implements BackendContext {
  private final Dispatcher dispatcher = new Dispatcher();
  private final Frame frame;
  private final ImageTopics images;
  private final ProgramStages programs;
  private final Immediate immediate;
  private final DisplayLists lists;
  private final Gate gate;
  private final VertexState vertex;
  private final FragmentOps ops;
  private @Nullable Historian historian;
  private boolean hasHadDrawable;

  StateTracker(
      Device device,
      Profile profile,
      Settings settings,
      boolean debug,
      @Nullable StateTracker share) {
    frame =
        new Frame(
            profile,
            settings,
            debug,
            dispatcher.install(new Errors(settings.debug())),
            dispatcher.install(new Registry(profile)),
            new Namespaces(share == null ? null : share.frame.names()),
            device,
            new WitnessedRenderer(device.createRenderer(settings.threads(), settings.simd())),
            dispatcher);
    frame.renderer().onWarning(frame.errors()::alert);
    frame.install(new Strings(profile));
    frame.install(new Hints(frame));
    frame.install(new Flushing(frame.renderer()));

    // The state, and what is derived from it for a draw.
    var activeTexture = frame.install(new ActiveTexture(frame.registry()));
    var buffers = frame.install(new Buffers(frame));
    frame.install(new BufferMappings(profile, buffers));
    vertex = VertexState.install(frame, activeTexture);
    ops = new FragmentOps(frame);
    var rasterPosition = new RasterPosition(frame.registry(), activeTexture);
    var queries = new QueryTopics(frame, rasterPosition);
    images = new ImageTopics(frame, activeTexture, buffers, vertex, ops, queries.renderMode());
    programs =
        new ProgramStages(frame, vertex, images.units(), images.environments(), images.fog());
    var stages = new Stages(programs, images, images, queries.renderMode(), queries.occlusion());
    var pipeline = new Pipeline(frame, vertex, ops, stages);

    // The commands that draw.
    immediate = frame.install(new Immediate(frame.errors(), vertex.current(), pipeline));
    var arrays = frame.install(new VertexArrays(frame, buffers, vertex.current()));
    var conventional = frame.install(new ConventionalArrays(frame, arrays));
    frame.install(new InterleavedArrays(profile, arrays, conventional));
    frame.install(new VertexCommands(profile, arrays, immediate));
    frame.install(new ArrayCommands(frame, arrays, new DirectDraws(frame, pipeline)));
    frame.install(new Clears(frame, ops, stages.framebuffer(), stages.renderMode()));
    frame.install(new RasterPositioning(rasterPosition, vertex, pipeline, stages));
    images.installPixelPaths(pipeline, rasterPosition, stages.renderMode());
    queries.installEvaluators(activeTexture, vertex.current(), immediate, pipeline);

    var compiler = new ListCompiler(frame, arrays, images.unpacker());
    var player =
        new Player(
            dispatcher, frame.errors(), images.unpacker(), vertex.current(), immediate, pipeline);
    lists = frame.install(new DisplayLists(frame, compiler, player));
    gate = new Gate(profile, frame.errors(), immediate, compiler);
    dispatcher.connect(gate, compiler);
  }

  @Override
  public Profile profile() {
    return frame.profile();
  }

  @Override
  public EntryPoints entryPoints() {
    return dispatcher;
  }

  @Override
  public void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read) {
    immediate.flush();
    images.makeCurrent(draw, read, immediate::flush);
    if (draw != null && !hasHadDrawable) {
      hasHadDrawable = true;
      vertex.viewport().glViewport(0, 0, draw.width(), draw.height());
      ops.scissor().glScissor(0, 0, draw.width(), draw.height());
    }
  }

  @Override
  public void release() {
    try {
      endFrame();
    } catch (OutOfMemoryError e) {
      frame.errors().raise("glFinish", e);
    }
  }

  @Override
  public void endFrame() {
    immediate.flush();
    frame.renderer().finish();
  }

  @Override
  public void reportMissing(String function) {
    gate.missing(function);
  }

  @Override
  public PixelHistory watchPixel(int x, int y, Supplier<CallSite> calls) {
    if (historian == null) {
      historian = new Historian(frame, images.framebuffers(), lists, immediate, calls);
    }
    return historian.watch(x, y);
  }

  @Override
  public void close() {
    if (!gate.close()) {
      return;
    }
    try {
      release();
    } finally {
      if (historian != null) {
        historian.close();
      }
      images.makeCurrent(null, null, immediate::flush);
      programs.close();
      frame.renderer().close();
    }
  }
}
