package org.tepui.capture.format;

import static org.tepui.capture.format.Format.*;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tepui.api.spi.Config;

/** Writes one segment of a capture. One thread may use it at a time. */
public final class CaptureWriter implements AutoCloseable {
  /** A chunk is written once it has this many bytes. */
  private static final int FULL = 1 << 18;

  private final ChunkWriter chunks;
  private final Output out = new Output();

  /** For each function of the table, the first number of its calls; 0 until it is declared. */
  private final int[] tags = new int[Function.all().size()];

  private int nextTag = FIRST_CALL;
  private int context;

  /**
   * Takes over a stream.
   *
   * @param position 0 for a new file, or the length of one whose last segment was ended
   */
  public CaptureWriter(OutputStream file, long position) throws IOException {
    chunks = new ChunkWriter(file, position);
  }

  /** After a failure, the writer can only be closed. */
  public void write(Event event) throws IOException {
    try {
      if (event instanceof Event.OfContext own) {
        ofContext(own);
      } else if (event instanceof Event.OfDrawable own) {
        ofDrawable(own);
      } else if (event instanceof Event.Memory e) {
        out.unsigned(MEMORY).signed(e.block()).unsigned(e.offset()).blob(e.bytes());
      }
    } catch (Malformed e) {
      throw new CaptureException(String.valueOf(e.getMessage()));
    }
    if (out.size() >= FULL) {
      flush();
    }
  }

  /** Hands all that was written to the operating system, where it outlives the process. */
  public void flush() throws IOException {
    if (out.size() > 0) {
      chunks.write(out.bytes(), out.size());
      out.clear();
    }
  }

  /** Marks the capture as complete, and returns the length of the file. */
  public long end() throws IOException {
    out.unsigned(END);
    flush();
    return chunks.position();
  }

  /** Without {@link #end}, this leaves a capture that is cut short. */
  @Override
  public void close() throws IOException {
    chunks.close();
  }

  private void ofContext(Event.OfContext event) {
    if (event.context() != context) {
      context = event.context();
      out.unsigned(CONTEXT).unsigned(context);
    }
    if (event instanceof Call call) {
      call(call);
    } else if (event instanceof Event.Mapped e) {
      out.unsigned(MAPPED).signed(e.target()).unsigned(e.offset()).blob(e.bytes());
    } else if (event instanceof Event.Linked e) {
      out.unsigned(LINKED);
      locations(e.attributes());
      locations(e.uniforms());
    } else if (event instanceof Event.NewContext e) {
      out.unsigned(NEW_CONTEXT).unsigned(e.share());
      out.flag(e.profile().es()).unsigned(e.profile().version());
      config(e.config()).flag(e.debug()).flag(e.lenientGlsl()).text(e.backend());
    } else if (event instanceof Event.MakeCurrent e) {
      out.unsigned(MAKE_CURRENT).unsigned(e.draw()).unsigned(e.read());
    } else if (event instanceof Event.EndFrame e) {
      out.unsigned(END_FRAME).signed(e.framebuffer()).unsigned(e.width()).unsigned(e.height());
    } else if (event instanceof Event.Missing e) {
      out.unsigned(MISSING).text(e.function());
    } else {
      out.unsigned(event instanceof Event.Release ? RELEASE : CLOSE_CONTEXT);
    }
  }

  private void ofDrawable(Event.OfDrawable event) {
    if (event instanceof Event.NewDrawable e) {
      out.unsigned(NEW_DRAWABLE).unsigned(e.drawable());
      config(e.config()).unsigned(e.width()).unsigned(e.height());
    } else if (event instanceof Event.Resize e) {
      out.unsigned(RESIZE).unsigned(e.drawable()).unsigned(e.width()).unsigned(e.height());
    } else {
      int tag = event instanceof Event.Swap ? SWAP : SHOW;
      out.unsigned(event instanceof Event.CloseDrawable ? CLOSE_DRAWABLE : tag);
      out.unsigned(event.drawable());
    }
  }

  private void call(Call call) {
    Function function = call.function();
    if (tags[function.index()] == 0) {
      tags[function.index()] = nextTag++;
      out.unsigned(FUNCTION).text(function.name()).text(function.signature());
    }
    out.unsigned(tags[function.index()]);
    List<Parameter> values = function.values();
    for (int i = 0; i < values.size(); i++) {
      out.value(values.get(i).type(), call.values()[i]);
    }
  }

  private void locations(Map<String, Integer> locations) {
    out.unsigned(Output.itemCount(locations.size()));
    new TreeMap<>(locations).forEach((name, location) -> out.text(name).signed(location));
  }

  private Output config(Config config) {
    out.signed(config.alphaBits()).signed(config.depthBits()).signed(config.stencilBits());
    return out.signed(config.accumBits()).signed(config.samples()).flag(config.doubleBuffered());
  }
}
