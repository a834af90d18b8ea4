package org.tepui.api.state.frame;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;

/**
 * Where topics declare their state, so that {@code glGet}, {@code glEnable} and {@code
 * glPushAttrib} need know no topic. A name that the context's profile lacks is refused even if it
 * was declared. Prefer cells to lambdas: linking a lambda adds to every program's start.
 */
public final class Registry {
  private final Profile profile;
  private final Map<Integer, Query> queries = new HashMap<>(1024);
  private final Map<Integer, Capability> capabilities = new HashMap<>(256);
  private final Map<Integer, Supplier<Pointer>> pointers = new HashMap<>();
  private final AttributeStack server = new AttributeStack();
  private final AttributeStack client = new AttributeStack();
  private final Changes never = new Changes();

  public Registry(Profile profile) {
    this.profile = profile;
    query(GL_ATTRIB_STACK_DEPTH, server);
    query(GL_CLIENT_ATTRIB_STACK_DEPTH, client);
    constant(GL_MAX_ATTRIB_STACK_DEPTH, AttributeStack.MAX_DEPTH);
    constant(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, AttributeStack.MAX_DEPTH);
  }

  /** A new group that {@code glPushAttrib} saves under this bit; 0 for state that is not saved. */
  public Group group(int bit) {
    return new Group(this, server, bit);
  }

  /** A new group that {@code glPushClientAttrib} saves under this bit. */
  public Group clientGroup(int bit) {
    return new Group(this, client, bit);
  }

  /** Declares a limit or another value that never changes. */
  public void constant(int pname, int... values) {
    query(pname, new Cell.Ints(never, values));
  }

  public void constant(int pname, float... values) {
    query(pname, new Cell.Floats(never, false, values));
  }

  /** Declares a value that is computed when it is asked for. */
  public void query(int pname, Query query) {
    if (queries.put(pname, query) != null) {
      throw new IllegalStateException(Constants.name(pname) + " is declared twice");
    }
  }

  /** Declares a pointer for {@code glGetPointerv}. */
  public void pointer(int pname, Supplier<Pointer> pointer) {
    pointers.put(pname, pointer);
  }

  /** Declares a capability that is no cell. */
  public void capability(int cap, Capability capability) {
    capabilities.put(cap, capability);
    query(cap, capability);
  }

  /** Declares a capability whose flag depends on a selector, such as the active texture unit. */
  public void selectedCapability(int cap, Supplier<Cell.Flag> selected) {
    capability(cap, new Selected(selected));
  }

  /** The value of another topic's integer query, for uses that are not frequent. */
  public int integer(int pname) {
    IntBuffer value = IntBuffer.allocate(1);
    Objects.requireNonNull(queries.get(pname)).get(new Results(value));
    return value.get(0);
  }

  public void glEnable(int cap) {
    flag(cap).set(true);
  }

  public void glDisable(int cap) {
    flag(cap).set(false);
  }

  public boolean glIsEnabled(int cap) {
    return flag(cap).isOn();
  }

  public void glGetBooleanv(int pname, ByteBuffer data) {
    find(pname).get(new Results(data));
  }

  public void glGetIntegerv(int pname, IntBuffer data) {
    find(pname).get(new Results(data));
  }

  public void glGetFloatv(int pname, FloatBuffer data) {
    find(pname).get(new Results(data));
  }

  public void glGetDoublev(int pname, DoubleBuffer data) {
    find(pname).get(new Results(data));
  }

  public void glGetPointerv(int pname, Pointer[] params) {
    Supplier<Pointer> pointer = pointers.get(pname);
    if (pointer == null || !Constants.exists(pname, profile)) {
      throw GlError.invalidEnum("pname", pname, "the name of a pointer in " + profile);
    }
    params[0] = pointer.get();
  }

  public void glPushAttrib(int mask) {
    server.push(mask);
  }

  public void glPopAttrib() {
    server.pop();
  }

  public void glPushClientAttrib(int mask) {
    client.push(mask);
  }

  public void glPopClientAttrib() {
    client.pop();
  }

  private Query find(int pname) {
    Query query = queries.get(pname);
    if (query == null || !Constants.exists(pname, profile)) {
      throw GlError.invalidEnum("pname", pname, "the name of state in " + profile);
    }
    return query;
  }

  private Capability flag(int cap) {
    Capability capability = capabilities.get(cap);
    if (capability == null || !Constants.exists(cap, profile)) {
      throw GlError.invalidEnum("cap", cap, "a capability of " + profile);
    }
    return capability;
  }

  private record Selected(Supplier<Cell.Flag> flag) implements Capability {
    @Override
    public boolean isOn() {
      return flag.get().isOn();
    }

    @Override
    public void set(boolean on) {
      flag.get().set(on);
    }
  }
}
