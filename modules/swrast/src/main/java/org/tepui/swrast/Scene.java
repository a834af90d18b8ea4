package org.tepui.swrast;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Texture;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.draw.Setting;
import org.tepui.swrast.draw.Settings;
import org.tepui.swrast.geometry.Arena;
import org.tepui.swrast.geometry.Assembly;
import org.tepui.swrast.geometry.Job;
import org.tepui.swrast.geometry.Mesh;
import org.tepui.swrast.kernel.Vectors;
import org.tepui.swrast.texture.TextureTables;

/**
 * The commands for one set of targets that have not been drawn yet. Geometry is worked on as it
 * comes, a job at a time; pixels at the flush, a tile at a time.
 */
final class Scene {

  /**
   * The first jobs are small, so that a small scene has work for every thread. Later ones are
   * large, as vertices that two jobs share are shaded twice. Together they bound a scene to 30 MB.
   */
  private static final int SMALL_JOBS = 24;

  private static final int MAX_JOBS = 48;
  private static final int SMALL_JOB_WORDS = 1 << 16;
  private static final int LARGE_JOB_WORDS = 1 << 18;

  /** Why a scene is drawn. */
  enum Reason {
    FINISH,
    FULL,
    NEW_TARGETS,
    TARGET_SAMPLED,
    IMAGE_READ,
    IMAGE_WRITTEN
  }

  private final Crew crew;
  private final List<Job> jobs = new ArrayList<>();

  /** Reused in order, so that a scene like the last finds arrays of the right sizes. */
  private final List<Job> allJobs = new ArrayList<>();

  private final IdentityHashMap<Texture, TextureTables> textures = new IdentityHashMap<>();
  private final Holdings holdings = new Holdings();
  private final Settings settings = new Settings(this::tablesOf);
  private final Arena arena = new Arena();

  private Consumer<String> warnings = warning -> {};
  private @Nullable Targets targets;
  private @Nullable Job open;

  /** Whether a job may refer to the arena. A flush in the middle of a draw does not end that. */
  private boolean arenaInUse;

  Scene(Crew crew) {
    this.crew = crew;
  }

  void onWarning(Consumer<String> listener) {
    warnings = listener;
  }

  /** Readies the scene for a draw in this state. The result is good until the next flush. */
  Draw prepare(DrawState state) {
    Setting setting = settings.find(state);
    if (setting == null) {
      if (samplesUndrawnPixels(state.vertex()) || samplesUndrawnPixels(state.fragment())) {
        flush(Reason.TARGET_SAMPLED);
      }
      aimAt(state.targets());
      setting = settings.add(state);
    }
    return new Draw(setting, state);
  }

  void addClear(Targets cleared, Pass.Clearing pass) {
    aimAt(cleared);
    openJob().add(pass);
    closeJobIfFull();
  }

  void addDraw(DrawState state, Geometry geometry, int primitives) {
    Draw draw = prepare(state);
    if (!arenaInUse) {
      arena.reset();
    }
    Mesh mesh = new Mesh(geometry, draw.setting().pipeline().vertex(), arena);
    for (int from = 0; from < primitives; ) {
      if (targets == null) { // The draw has filled the scene, which was flushed.
        if (draw.isEndless()) {
          return;
        }
        draw = prepare(state);
      }
      arenaInUse = true;
      from = openJob().add(draw, mesh, from, primitives);
      closeJobIfFull();
      if (from < primitives && Assembly.isSequential(geometry.topology(), state.rasterizer())) {
        crew.settle();
      }
    }
    mesh.forEachArray(bytes -> holdings.add(bytes, bytes.length));
    if (holdings.overflowed()) {
      flush(Reason.FULL);
    }
  }

  boolean drawsTo(Image image) {
    if (jobs.isEmpty() || targets == null) {
      return false;
    }
    for (Targets.Color color : targets.colors()) {
      if (color.surface().image() == image) {
        return true;
      }
    }
    return (targets.depth() != null && targets.depth().image() == image)
        || (targets.stencil() != null && targets.stencil().image() == image);
  }

  boolean samples(Image image) {
    return holdings.contains(image);
  }

  void flush(Reason reason) {
    boolean endless;
    try {
      if (!jobs.isEmpty()) {
        draw(Objects.requireNonNull(targets));
        if (reason == Reason.FINISH || reason == Reason.IMAGE_READ) {
          Vectors.endFrame();
        }
      }
    } catch (RuntimeException e) {
      throw new IllegalStateException("the renderer failed in a flush for " + reason, e);
    } finally {
      crew.abandon();
      for (int i = 0; i < jobs.size(); i++) {
        jobs.get(i).clear();
      }
      jobs.clear();
      textures.clear();
      holdings.clear();
      open = null;
      targets = null;
      arenaInUse = false;
      endless = settings.clear();
    }
    if (endless) {
      warnings.accept(
          "a shader's loops used up their budget and were ended; the draw's result is undefined");
    }
  }

  private void draw(Targets to) {
    Job last = open;
    crew.runOnEach(
        1,
        workspace -> {
          if (last != null) {
            last.run(to, workspace.assembler());
          }
        });
    for (Job job : jobs) {
      if (!job.isDone()) { // Its failure was reported by a transfer, which shares the crew.
        crew.runOnEach(1, workspace -> job.run(to, workspace.assembler()));
      }
    }
    new TileQueue(to, jobs, holdings::contains).drawWith(crew);
  }

  @SuppressWarnings("ReferenceEquality") // Only spares the comparison after it.
  private void aimAt(Targets next) {
    if (targets != null && targets != next && !targets.equals(next)) {
      flush(Reason.NEW_TARGETS);
    }
    targets = next;
  }

  private boolean samplesUndrawnPixels(Shader shader) {
    for (int i = 0; i < shader.textures().size(); i++) {
      Texture texture = shader.textures().get(i);
      if (!textures.containsKey(texture)) {
        for (Image image : texture.images()) {
          if (drawsTo(image)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private TextureTables tablesOf(Texture texture) {
    TextureTables tables = textures.get(texture);
    if (tables == null) {
      tables = new TextureTables(texture);
      textures.put(texture, tables);
      for (Image image : texture.images()) {
        holdings.add(image, (long) Integer.BYTES * image.width() * image.height() * image.layers());
      }
    }
    return tables;
  }

  private Job openJob() {
    if (open == null) {
      if (allJobs.size() == jobs.size()) {
        allJobs.add(new Job(jobs.size() < SMALL_JOBS ? SMALL_JOB_WORDS : LARGE_JOB_WORDS));
      }
      open = allJobs.get(jobs.size());
      jobs.add(open);
    }
    return open;
  }

  private void closeJobIfFull() {
    Job job = open;
    Targets to = targets;
    if (job == null || to == null || !job.isFull()) {
      return;
    }
    open = null;
    crew.submit(workspace -> job.run(to, workspace.assembler()));
    if (jobs.size() >= MAX_JOBS) {
      flush(Reason.FULL);
    }
  }
}
