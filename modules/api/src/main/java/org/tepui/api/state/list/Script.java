package org.tepui.api.state.list;

import java.util.Arrays;
import java.util.List;
import org.tepui.api.pipe.Topology;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.vertex.VertexSink;

/** A sequence of {@code glBegin}, attributes and {@code glEnd}, exactly as it was given. */
final class Script implements VertexSink {
  /** An operation from 0 up sets that attribute; one from here down begins a topology. */
  private static final int BEGIN = -2;

  private static final int END = -1;
  private static final Topology[] TOPOLOGIES = Topology.values();

  /** The arguments of twice as many would not fit in an array. */
  private static final int MAX_OPERATIONS = 1 << 28;

  private byte[] operations = new byte[16];

  /** Four for each operation. */
  private float[] arguments = new float[4 * operations.length];

  private int size;
  private boolean open;

  /** How many operations from the start form whole Begin/End pairs, with no vertex outside one. */
  private int whole;

  private boolean irregular;

  @Override
  public void begin(Topology topology) {
    irregular |= open;
    open = true;
    add(BEGIN - topology.ordinal());
  }

  @Override
  public void attribute(int attribute, float x, float y, float z, float w) {
    irregular |= attribute == Attributes.POSITION && !open;
    int at = add(attribute);
    arguments[at] = x;
    arguments[at + 1] = y;
    arguments[at + 2] = z;
    arguments[at + 3] = w;
  }

  @Override
  public void end() {
    irregular |= !open;
    open = false;
    add(END);
    whole = irregular ? whole : size;
  }

  /** Whether it has a whole pair, and none is open. */
  boolean endsWithPair() {
    return whole > 0 && !open;
  }

  /** Moves the operations into commands, leaving this empty. */
  void moveTo(List<Command> commands) {
    if (whole > 0) {
      commands.add(new Primitives(slice(0, whole)));
    }
    if (size > whole) {
      commands.add(slice(whole, size)::replay);
    }
    size = 0;
    whole = 0;
    open = false;
    irregular = false;
  }

  /** The attributes other than the position that are set before the first vertex, or at all. */
  long attributesSet(boolean beforeFirstVertex) {
    long set = 0;
    for (int i = 0; i < size && !(beforeFirstVertex && operations[i] == Attributes.POSITION); i++) {
      set |= operations[i] > Attributes.POSITION ? 1L << operations[i] : 0;
    }
    return set;
  }

  /** Sends a script of whole pairs to a sink. */
  void play(VertexSink sink) {
    for (int i = 0; i < size; i++) {
      play(i, sink);
    }
  }

  /** Executes the calls one by one, so that each may fail by itself. */
  void replay(Player player) {
    for (int i = 0; i < size; i++) {
      try {
        play(i, player.immediate());
      } catch (GlError e) {
        player.errors().raise(operations[i] == END ? "glEnd" : "glBegin", e);
      }
    }
  }

  private void play(int index, VertexSink sink) {
    int operation = operations[index];
    int at = 4 * index;
    if (operation >= 0) {
      sink.attribute(
          operation, arguments[at], arguments[at + 1], arguments[at + 2], arguments[at + 3]);
    } else if (operation == END) {
      sink.end();
    } else {
      sink.begin(TOPOLOGIES[BEGIN - operation]);
    }
  }

  /** Returns where its arguments go. */
  private int add(int operation) {
    if (size == operations.length) {
      if (size >= MAX_OPERATIONS) {
        throw GlError.outOfMemory("the list has too many vertices");
      }
      arguments = Arrays.copyOf(arguments, 8 * size);
      operations = Arrays.copyOf(operations, 2 * size);
    }
    operations[size] = (byte) operation;
    return 4 * size++;
  }

  private Script slice(int from, int to) {
    Script slice = new Script();
    slice.operations = Arrays.copyOfRange(operations, from, to);
    slice.arguments = Arrays.copyOfRange(arguments, 4 * from, 4 * to);
    slice.size = to - from;
    return slice;
  }
}
