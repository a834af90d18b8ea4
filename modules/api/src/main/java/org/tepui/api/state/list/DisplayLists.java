package org.tepui.api.state.list;

import static org.tepui.GL.*;

import java.util.List;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;

/** The names of display lists, and their execution. */
public final class DisplayLists {

  /** Every name takes memory, so no longer run is ever "available". */
  private static final int MAX_RANGE = 1 << 20;

  private static final Choices<Integer> MODES = Choices.of(GL_COMPILE, GL_COMPILE_AND_EXECUTE);
  private static final Command[] EMPTY = {};

  private final Profile profile;
  private final Names<Command[]> names;
  private final ListCompiler compiler;
  private final Player player;
  private final Cell.Ints base;
  private final CallStack calls;

  public DisplayLists(Frame frame, ListCompiler compiler, Player player) {
    this.profile = frame.profile();
    this.names = frame.names().of(GL_DISPLAY_LIST);
    this.compiler = compiler;
    this.player = player;
    base = frame.registry().group(GL_LIST_BIT).ints(GL_LIST_BASE, 0);
    calls = new CallStack(frame.errors());
    frame.registry().constant(GL_MAX_LIST_NESTING, CallStack.MAX_DEPTH);
  }

  /** The names of the lists that are being executed, outermost first. */
  public List<Integer> running() {
    return calls.lists();
  }

  public int glGenLists(int range) {
    Checks.notNegative("range", range);
    return range == 0 || range > MAX_RANGE ? 0 : names.reserve(range, EMPTY);
  }

  public boolean glIsList(int list) {
    return names.get(list) != null;
  }

  public void glDeleteLists(int list, int range) {
    Checks.notNegative("range", range);
    names.removeRun(list, range);
  }

  public void glNewList(int list, int mode) {
    if (list == 0) {
      throw GlError.invalidValue("list", 0, "another name");
    }
    MODES.decode(profile, "mode", mode);
    if (compiler.name() != 0) {
      throw GlError.invalidOperation("list " + compiler.name() + " is still being compiled");
    }
    compiler.start(list, mode);
  }

  public void glEndList() {
    if (compiler.name() == 0) {
      throw GlError.invalidOperation("no list is being compiled");
    }
    names.put(compiler.name(), compiler.finish());
  }

  public void glListBase(int base) {
    this.base.set(base);
  }

  public void glCallLists(int n, int type, Pointer lists) {
    int first = base.get();
    int[] offsets = ListNames.decode(profile, n, type, lists);
    calls.begin(n);
    for (int i = 0; i < n && !calls.areCutOff(); i++) {
      execute(first + offsets[i]);
    }
    calls.end();
  }

  public void glCallList(int list) {
    calls.begin(1);
    execute(list);
    calls.end();
  }

  /** A name with no list does nothing. */
  private void execute(int list) {
    Command[] commands = names.get(list);
    if (commands == null || !calls.push(list, commands.length)) {
      return;
    }
    compiler.pause(true);
    try {
      for (Command command : commands) {
        command.run(player);
      }
    } finally {
      calls.pop();
      compiler.pause(calls.isRunning());
    }
  }
}
