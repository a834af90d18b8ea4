package org.tepui.capture.format;

import java.util.HashSet;
import java.util.Set;

/** Checks that events name only contexts and drawables that are open. */
final class Lifetimes {
  /** Of each kind, at one time. */
  private static final int MAX_OPEN = 1 << 16;

  private final Open contexts = new Open("context");
  private final Open drawables = new Open("drawable");

  void check(Event event) {
    if (event instanceof Event.NewContext e) {
      contexts.requireOrNone(e.share());
      contexts.add(e.context());
    } else if (event instanceof Event.NewDrawable e) {
      drawables.add(e.drawable());
    } else if (event instanceof Event.OfContext e) {
      contexts.require(e.context());
    } else if (event instanceof Event.OfDrawable e) {
      drawables.require(e.drawable());
    }
    if (event instanceof Event.MakeCurrent e) {
      drawables.requireOrNone(e.draw());
      drawables.requireOrNone(e.read());
    } else if (event instanceof Event.CloseContext e) {
      contexts.ids.remove(e.context());
    } else if (event instanceof Event.CloseDrawable e) {
      drawables.ids.remove(e.drawable());
    }
  }

  private record Open(String kind, Set<Integer> ids) {
    Open(String kind) {
      this(kind, new HashSet<>());
    }

    void add(int id) {
      if (id == 0 || !ids.add(id)) {
        throw new Malformed(kind + " " + id + " is made twice");
      } else if (ids.size() > MAX_OPEN) {
        throw new Malformed("more than " + MAX_OPEN + " " + kind + "s are open");
      }
    }

    void require(int id) {
      if (!ids.contains(id)) {
        throw new Malformed(kind + " " + id + " is used, but is not open");
      }
    }

    void requireOrNone(int id) {
      if (id != 0) {
        require(id);
      }
    }
  }
}
