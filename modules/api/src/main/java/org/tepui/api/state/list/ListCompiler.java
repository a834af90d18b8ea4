package org.tepui.api.state.list;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Topology;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.seam.Unpacker;
import org.tepui.api.state.vertex.ArrayCommands;
import org.tepui.api.state.vertex.Batch;
import org.tepui.api.state.vertex.VertexArrays;
import org.tepui.api.state.vertex.VertexCommands;
import org.tepui.api.state.vertex.VertexSink;

/** The display list that is being compiled. The dispatcher sends it the calls that lists record. */
public final class ListCompiler {
  private final Profile profile;
  private final Errors errors;
  private final Unpacker unpacker;
  private final VertexCommands vertexCommands;
  private final ArrayCommands arrayCommands;

  /** Null while no list is open, and after the open one has run out of memory. */
  private @Nullable Draft draft;

  private int name;
  private int mode;
  private boolean recording;

  public ListCompiler(Frame frame, VertexArrays arrays, Unpacker unpacker) {
    this.profile = frame.profile();
    this.errors = frame.errors();
    this.unpacker = unpacker;
    Recorder recorder = new Recorder();
    vertexCommands = new VertexCommands(profile, arrays, recorder);
    arrayCommands = new ArrayCommands(frame, arrays, recorder);
    frame.registry().query(GL_LIST_INDEX, out -> out.put(name));
    frame.registry().query(GL_LIST_MODE, out -> out.put(mode));
  }

  /** Whether calls are to be recorded now. Those that a list makes as it runs are not. */
  public boolean isRecording() {
    return recording;
  }

  /** Whether recorded calls are also executed. */
  public boolean executes() {
    return mode == GL_COMPILE_AND_EXECUTE;
  }

  /** The vertex commands that record. */
  public VertexCommands vertexCommands() {
    return vertexCommands;
  }

  /** The array commands that record. */
  public ArrayCommands arrayCommands() {
    return arrayCommands;
  }

  public Unpacker unpacker() {
    return unpacker;
  }

  public void add(Command command) {
    if (draft != null) {
      draft.add(command);
    }
  }

  /**
   * Takes the {@link GlError} or {@link OutOfMemoryError} of a call that could not be recorded. A
   * mistake is raised when the list is executed. Want of memory is raised now, and loses the list.
   */
  public void fail(String function, Throwable cause) {
    GlError error = GlError.of(cause);
    if (error.code() == GL_OUT_OF_MEMORY) {
      draft = null;
      errors.raise(function, error);
      return;
    }
    try {
      add(player -> player.errors().raise(function, error));
    } catch (OutOfMemoryError e) {
      fail(function, e);
    }
  }

  /** Records {@code glCallLists}. The list base applies when it is executed. */
  public void addCalls(int n, int type, Pointer lists) {
    IntBuffer offsets = IntBuffer.wrap(ListNames.decode(profile, n, type, lists));
    add(player -> player.gl().glCallLists(n, GL_INT, Pointer.to(offsets)));
  }

  /** Images for these targets are only questions, which are answered at once. */
  public static boolean isProxy(int target) {
    return switch (target) {
      case GL_PROXY_TEXTURE_1D,
          GL_PROXY_TEXTURE_2D,
          GL_PROXY_TEXTURE_3D,
          GL_PROXY_TEXTURE_CUBE_MAP,
          GL_PROXY_TEXTURE_RECTANGLE_ARB ->
          true;
      default -> false;
    };
  }

  /** The name of the list that is being compiled, or 0. */
  int name() {
    return name;
  }

  void start(int newName, int newMode) {
    draft = new Draft();
    name = newName;
    mode = newMode;
    recording = true;
  }

  /** Ends the compilation, even if it then throws GL_OUT_OF_MEMORY. */
  Command[] finish() {
    Draft finished = draft;
    draft = null;
    name = 0;
    mode = 0;
    recording = false;
    if (finished == null) {
      throw GlError.outOfMemory("the list did not fit, and keeps its earlier contents");
    }
    return finished.commands();
  }

  void pause(boolean paused) {
    recording = name != 0 && !paused;
  }

  private final class Recorder implements VertexSink, ArrayCommands.Target {
    @Override
    public void begin(Topology topology) {
      if (draft != null) {
        draft.begin(topology);
      }
    }

    @Override
    public void attribute(int attribute, float x, float y, float z, float w) {
      if (draft != null) {
        draft.attribute(attribute, x, y, z, w);
      }
    }

    @Override
    public void end() {
      if (draft != null) {
        draft.end();
      }
    }

    @Override
    public long prepare(long supplied) {
      return supplied;
    }

    @Override
    public boolean keeps() {
      return true;
    }

    @Override
    public void accept(Batch batch) {
      add(player -> player.draw("glCallList", batch));
    }
  }
}
