package org.tepui.capture.replay;

import static org.tepui.GL.*;

import java.util.HashMap;
import java.util.Map;
import org.tepui.capture.format.Call;

/** Tells from a context's calls alone whether it is within a primitive or a display list. */
public final class Mode {
  /** Lists that leave a primitive open or close one are rare; past so many, they go unnoticed. */
  private static final int MOST_LISTS = 1 << 12;

  /** For each list that has only glBegin or only glEnd, whether it leaves a primitive open. */
  private final Map<Integer, Boolean> listOpens = new HashMap<>();

  private boolean inPrimitive;
  private int list;
  private boolean onlyCompiling;

  /** The glBegins of the open list, less its glEnds. */
  private int balance;

  Mode() {}

  /** Between glBegin and glEnd, where nothing can be asked of GL. */
  public boolean inPrimitive() {
    return inPrimitive;
  }

  /** Between glNewList and glEndList, where what is done to read pixels would be compiled. */
  public boolean inList() {
    return list != 0;
  }

  /** Follows a call, and returns whether it may have changed pixels. */
  boolean follow(Call call) {
    switch (call.name()) {
      case "glBegin" -> {
        if (Integer.compareUnsigned(call.integer(0), GL_POLYGON) <= 0) {
          primitive(true);
        }
      }
      case "glEnd" -> primitive(false);
      case "glCallList" -> {
        Boolean opens = listOpens.get(call.integer(0));
        if (opens != null) {
          primitive(opens);
        }
      }
      case "glNewList" -> startList(call.integer(0), call.integer(1));
      case "glEndList" -> endList();
      default -> {}
    }
    return call.function().draws() && !onlyCompiling && !inPrimitive;
  }

  private void primitive(boolean open) {
    balance += open ? 1 : -1;
    inPrimitive = onlyCompiling ? inPrimitive : open;
  }

  private void startList(int name, int mode) {
    boolean valid = name != 0 && (mode == GL_COMPILE || mode == GL_COMPILE_AND_EXECUTE);
    if (valid && !inList() && !inPrimitive) {
      list = name;
      onlyCompiling = mode == GL_COMPILE;
      balance = 0;
    }
  }

  private void endList() {
    if (inList() && !inPrimitive) {
      listOpens.remove(list);
      if (balance != 0 && listOpens.size() < MOST_LISTS) {
        listOpens.put(list, balance > 0);
      }
      list = 0;
      onlyCompiling = false;
    }
  }
}
