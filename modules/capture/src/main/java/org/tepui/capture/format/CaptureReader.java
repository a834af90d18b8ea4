package org.tepui.capture.format;

import static org.tepui.capture.format.Format.*;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Profile;

/**
 * Reads the events of a capture, one at a time. Whatever the bytes, it holds no more than one chunk
 * and the recent blobs, takes time in proportion to them, and fails only with an {@link
 * IOException}. An event that it returns names only contexts and drawables that are open.
 */
public final class CaptureReader implements AutoCloseable {
  /** Above what any backend can allocate. */
  private static final int MAX_SIDE = 1 << 15;

  private final String name;
  private final ChunkReader chunks;
  private final Lifetimes lifetimes = new Lifetimes();
  private final List<Function> functions = new ArrayList<>();
  private Input in = new Input();
  private int context;
  private long calls;
  private boolean started;
  private boolean ended;

  /**
   * Takes over a stream.
   *
   * @param name of the file, for messages
   */
  public CaptureReader(InputStream file, String name) {
    this.name = name;
    chunks = new ChunkReader(file);
  }

  /** The next event, or null after the last. */
  public @Nullable Event next() throws IOException {
    try {
      while (in.hasMore() || nextChunk()) {
        Event event = record(in.upTo(Integer.MAX_VALUE));
        if (event != null) {
          lifetimes.check(event);
          return event;
        }
      }
      return null;
    } catch (Malformed e) {
      if (chunks.isTorn() && !e.newer) {
        in = new Input(); // The record that the cut went through.
        return null;
      }
      throw new CaptureException(
          e.newer
              ? name + " needs a newer Tepui: " + e.getMessage()
              : name + " is damaged at byte " + chunks.start() + ": " + e.getMessage());
    }
  }

  /** After the last event: whether the file stops before its writer ended it. */
  public boolean isCut() {
    return !ended || chunks.isTorn();
  }

  /** About how many bytes of the file have been read. */
  public long position() {
    return chunks.start();
  }

  @Override
  public void close() throws IOException {
    chunks.close();
  }

  private boolean nextChunk() throws IOException {
    if (!started) {
      started = true;
      checkVersion(chunks.readHeader());
    }
    while (!in.hasMore()) {
      byte[] records = chunks.next();
      if (records == null) {
        return false;
      }
      in.start(records);
      ended = false;
    }
    return true;
  }

  private void checkVersion(@Nullable Integer version) throws CaptureException {
    if (version == null) {
      throw new CaptureException(name + " is not a Tepui capture; -Dtepui.capture=FILE makes one");
    } else if (version == 0) {
      throw new Malformed("the version of its format is 0");
    } else if (version != VERSION) {
      throw Malformed.newer(
          "its format has version %s, and this one reads up to %s"
              .formatted(Integer.toUnsignedString(version), VERSION));
    }
  }

  /** The event of a record, unless that only prepares for others. */
  private @Nullable Event record(int tag) {
    switch (tag) {
      case END -> endSegment();
      case FUNCTION -> declare(in.name(), in.name());
      case CONTEXT -> context = id();
      case NOTE -> in.blob();
      default -> {
        return tag >= FIRST_CALL ? call(tag - FIRST_CALL) : event(tag);
      }
    }
    return null;
  }

  private Event event(int tag) {
    return switch (tag) {
      case MEMORY -> new Event.Memory(in.signed(), in.upTo(Long.MAX_VALUE / 2), piece());
      case MAPPED -> new Event.Mapped(context, integer(), in.upTo(Integer.MAX_VALUE), piece());
      case LINKED -> new Event.Linked(context, locations(), locations());
      case NEW_CONTEXT ->
          new Event.NewContext(context, id(), profile(), config(), in.flag(), in.flag(), word());
      case MAKE_CURRENT -> new Event.MakeCurrent(context, id(), id());
      case RELEASE -> new Event.Release(context);
      case END_FRAME -> new Event.EndFrame(context, integer(), side(), side());
      case MISSING -> new Event.Missing(context, word());
      case CLOSE_CONTEXT -> new Event.CloseContext(context);
      case NEW_DRAWABLE -> new Event.NewDrawable(id(), config(), side(), side());
      case RESIZE -> new Event.Resize(id(), side(), side());
      case SWAP -> new Event.Swap(id());
      case SHOW -> new Event.Show(id());
      case CLOSE_DRAWABLE -> new Event.CloseDrawable(id());
      default -> throw Malformed.newer("it has a record of kind " + tag);
    };
  }

  private void endSegment() {
    if (in.hasMore()) {
      throw new Malformed("records follow the end of a segment within its chunk");
    }
    ended = true;
    in = new Input();
    chunks.restart();
    functions.clear();
    context = 0;
  }

  private void declare(String function, String signature) {
    Function known = Function.named(function);
    if (known == null) {
      throw Malformed.newer("it calls " + Texts.brief(function));
    } else if (!known.signature().equals(signature)) {
      throw Malformed.newer("it calls " + function + " with other types of argument");
    } else if (functions.size() == Function.all().size()) {
      throw new Malformed("a function is declared twice");
    }
    functions.add(known);
  }

  private Call call(int declared) {
    if (declared >= functions.size()) {
      throw new Malformed("a function is called before it is declared");
    }
    Function function = functions.get(declared);
    @Nullable Object[] values = new Object[function.values().size()];
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = function.values().get(i);
      values[i] = in.value(parameter.type());
      if (parameter.role() == Parameter.Role.INPUT
          && values[i] instanceof Elements input
          && input.count() != input.room()) {
        throw new Malformed("an array lacks some of its elements");
      }
    }
    return new Call(++calls, context, function, values);
  }

  private Map<String, Integer> locations() {
    Map<String, Integer> locations = new LinkedHashMap<>();
    for (int left = in.upTo(MAX_ITEMS); left > 0; left--) {
      locations.put(in.name(), integer());
    }
    return locations;
  }

  private byte[] piece() {
    byte[] piece = in.blob();
    if (piece.length > Event.PIECE) {
      throw new Malformed("a piece of memory is too long");
    }
    return piece;
  }

  private Profile profile() {
    var profile = new Profile(in.flag(), in.upTo(99));
    if (profile.version() > (profile.es() ? Profile.ES_2_0 : Profile.GL_2_1).version()) {
      throw Malformed.newer("it uses " + profile);
    }
    return profile;
  }

  private Config config() {
    return new Config(integer(), integer(), integer(), integer(), integer(), in.flag());
  }

  /** A name that will be shown in messages. */
  private String word() {
    return Texts.brief(in.name());
  }

  private int integer() {
    return (int) in.signed();
  }

  private int id() {
    return in.upTo(Integer.MAX_VALUE);
  }

  private int side() {
    return in.upTo(MAX_SIDE);
  }
}
