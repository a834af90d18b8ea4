package org.tepui.swrast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Texture;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.geometry.Job;
import org.tepui.swrast.geometry.Mesh;
import org.tepui.swrast.kernel.Kernel;
import org.tepui.swrast.texture.TextureTables;

/**
 * The commands for one set of targets that have not been drawn yet. Geometry is worked on as it
 * comes, a job at a time; pixels at the flush, a tile at a time.
 */
final class Scene {

  /** Jobs take about 256 KB each, so this bounds a scene to some 24 MB. */
  private static final int MAX_JOBS = 96;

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
  private final Deque<Job> spareJobs = new ArrayDeque<>();
  private final IdentityHashMap<Texture, TextureTables> textures = new IdentityHashMap<>();
  private final Holdings holdings = new Holdings();
  private final Function<Texture, TextureTables> textureTables = this::tablesOf;

  private Consumer<String> warnings = warning -> {};
  private @Nullable Targets targets;
  private @Nullable Job open;
  private @Nullable Draw lastDraw;

  Scene(Crew crew) {
    this.crew = crew;
  }

  void onWarning(Consumer<String> listener) {
    warnings = listener;
  }

  /** Readies the scene for a draw in this state. The result is good until the next flush. */
  @SuppressWarnings(
      "ReferenceEquality") // The same object is the common case, and the only cheap one.
  Draw prepare(DrawState state) {
    if (lastDraw != null && lastDraw.state() == state) {
      return lastDraw;
    }
    if (samplesUndrawnPixels(state.vertex()) || samplesUndrawnPixels(state.fragment())) {
      flush(Reason.TARGET_SAMPLED);
    }
    aimAt(state.targets());
    lastDraw = new Draw(state, lastDraw, textureTables);
    return lastDraw;
  }

  void addClear(Targets cleared, Pass.Clearing pass) {
    aimAt(cleared);
    openJob().add(pass);
    closeJobIfFull();
  }

  /**
   * Adds primitives of a prepared draw from {@code from} on, and returns the first that it left.
   */
  int add(Draw draw, Mesh mesh, int from, int count) {
    int next = openJob().add(draw, mesh, from, count);
    closeJobIfFull();
    return next;
  }

  /** Follows the last of a draw's primitives. */
  void endDraw(Mesh mesh) {
    mesh.forEachArray(bytes -> holdings.add(bytes, bytes.length));
    if (holdings.overflowed()) {
      flush(Reason.FULL);
    }
  }

  boolean isEmpty() {
    return jobs.isEmpty();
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
    try {
      if (!jobs.isEmpty()) {
        draw(Objects.requireNonNull(targets));
      }
    } catch (RuntimeException e) {
      throw new IllegalStateException("the renderer failed in a flush for " + reason, e);
    } finally {
      jobs.forEach(Job::clear);
      spareJobs.addAll(jobs);
      jobs.clear();
      textures.clear();
      holdings.clear();
      open = null;
      lastDraw = null;
      targets = null;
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
    new TileQueue(to, jobs, holdings::contains).drawWith(crew);
    for (Job job : jobs) {
      if (job.hadEndlessShader()) {
        warnings.accept(
            "a shader's loops were ended after "
                + Kernel.LOOP_BUDGET
                + " rounds; the draw's result is undefined");
        break;
      }
    }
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
      open = spareJobs.isEmpty() ? new Job() : spareJobs.pop();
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
