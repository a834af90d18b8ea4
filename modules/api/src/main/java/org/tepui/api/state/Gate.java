package org.tepui.api.state;

import java.nio.Buffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Errors;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.list.ListCompiler;
import org.tepui.api.state.vertex.Immediate;

/** The checks that the dispatcher makes before a call reaches its topic. */
final class Gate {
  private final Profile profile;
  private final Errors errors;
  private final Immediate immediate;
  private final ListCompiler compiler;
  private final Set<String> reportedMissing = new HashSet<>();
  private final GlError absent =
      GlError.invalidOperation("the context's version has no such function");
  private boolean closed;

  Gate(Profile profile, Errors errors, Immediate immediate, ListCompiler compiler) {
    this.profile = profile;
    this.errors = errors;
    this.immediate = immediate;
    this.compiler = compiler;
  }

  /** For a call that may come between vertices. Takes the versions that brought the function. */
  void pass(int sinceGl, int sinceEs) {
    if (closed) {
      throw new IllegalStateException("the context is closed");
    } else if (!profile.has(sinceGl, sinceEs)) {
      throw absent;
    }
  }

  /** For any other call, which must find all earlier primitives drawn. */
  void enter(int sinceGl, int sinceEs) {
    pass(sinceGl, sinceEs);
    immediate.requireOutside();
    immediate.flush();
  }

  /** Raises, or compiles into a list, the error of a buffer that is too short for its call. */
  boolean refuses(String function, String argument, @Nullable Buffer buffer, int needed) {
    int given = buffer == null ? 0 : buffer.remaining();
    if (given < needed) {
      refuse(function, GlError.tooShort(argument, given + " values", needed));
    }
    return given < needed;
  }

  private void refuse(String function, GlError error) {
    boolean recording = compiler.isRecording();
    if (recording) {
      compiler.fail(function, error);
    }
    if (!recording || compiler.executes()) {
      errors.raise(function, error);
    }
  }

  /** Raises the error of a call that has failed. */
  void fail(String function, Throwable cause) {
    if (cause.equals(absent)) {
      missing(function);
    } else {
      errors.raise(function, cause);
    }
  }

  /** Raises the error of a function that this context lacks, and logs its name once. */
  void missing(String function) {
    if (reportedMissing.add(function)) {
      LoggerFactory.getLogger("org.tepui.gl").warn("{} is not a function of {}", function, profile);
    }
    errors.raise(function, absent);
  }

  /** Refuses all further calls. Returns false if it already did. */
  boolean close() {
    boolean wasOpen = !closed;
    closed = true;
    return wasOpen;
  }
}
