package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The tables of names that a context sees, by their KHR_debug identifiers such as GL_TEXTURE. */
public final class Namespaces {
  private final Map<Integer, Names<?>> shared;
  private final Map<Integer, Names<?>> own = new HashMap<>();

  /** Of a context that shares objects with another, or with none. */
  public Namespaces(@Nullable Namespaces share) {
    shared = share == null ? new ConcurrentHashMap<>() : share.shared;
  }

  /**
   * The names of a kind of object. Shaders and programs have one table. Queries and objects that
   * contain others belong to one context; the rest belong to its share group.
   */
  @SuppressWarnings("unchecked") // One topic owns each kind, and the others ask for Names<Object>.
  public <T> Names<T> of(int identifier) {
    int kind = identifier == GL_SHADER ? GL_PROGRAM : identifier;
    var tables =
        kind == GL_QUERY || kind == GL_VERTEX_ARRAY || kind == GL_FRAMEBUFFER ? own : shared;
    tables.putIfAbsent(kind, new Names<>());
    return (Names<T>) Objects.requireNonNull(tables.get(kind));
  }
}
