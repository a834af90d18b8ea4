package org.tepui.junit;

import static org.tepui.GL.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.opentest4j.AssertionFailedError;
import org.tepui.Context;
import org.tepui.GLException;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.ContextAccess;
import org.tepui.api.spi.EntryPoints;
import org.tepui.capture.record.RecentCalls;
import org.tepui.picture.Frame;
import org.tepui.report.Call;
import org.tepui.report.HtmlReport;

/** The context of one test, which the threads that run the test's methods use in turn. */
final class TestContext {
  private static final ContextAccess ACCESS = ContextAccess.get();
  private static final Pattern VERSION = Pattern.compile("(\\d)\\.(\\d)");

  /** For a method that has timed out on a thread of its own to notice that it is interrupted. */
  private static final long GRACE_MILLIS = 1000;

  private final Context context;
  private @Nullable RecentCalls recent;
  private final Semaphore turn = new Semaphore(1);
  private final AtomicBoolean finished = new AtomicBoolean();

  /** If so, an error that did not fail the test was caught on purpose. */
  private final boolean errorsThrow;

  TestContext(WithContext wanted) {
    Map<String, String> properties = properties(wanted);
    Context.Builder builder = builder(wanted);
    properties.forEach(builder::property);
    context = ACCESS.open(builder, gl -> recent = new RecentCalls(gl, HtmlReport.RECENT_CALLS));
    EntryPoints unlisted = ACCESS.backend(context).entryPoints();
    unlisted.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    // The system's GL only sets its error flag.
    errorsThrow =
        "throw".equalsIgnoreCase(properties.get("tepui.debug"))
            && String.valueOf(unlisted.glGetString(GL_RENDERER)).contains("Tepui");
    context.release();
  }

  Context context() {
    return context;
  }

  Evidence evidence() {
    List<Call> calls =
        Objects.requireNonNull(recent).calls().stream()
            .map(call -> new Call(call.number(), call.toString(), false, ""))
            .toList();
    try {
      Frame frame =
          Frame.read(ACCESS.backend(context), 0, GL_FRONT, context.width(), context.height());
      return new Evidence(frame.depths(), frame.stencils(), calls);
    } catch (GLException betweenBeginAndEnd) {
      return new Evidence(new int[0], new int[0], calls);
    }
  }

  <T> T whileCurrent(Invocation<T> call) throws Throwable {
    turn.acquire();
    try {
      ifOpen(context::makeCurrent);
      return call.proceed();
    } finally {
      ifOpen(context::release);
      turn.release();
      closeIfAbandoned();
    }
  }

  /** Returns false if a method that timed out still has the context. */
  boolean awaitFree() throws InterruptedException {
    boolean free = turn.tryAcquire(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    if (free) {
      turn.release();
    }
    return free;
  }

  /**
   * Closes the context, and fails if an error went unnoticed. If a method that timed out is still
   * drawing, closing is left to its thread.
   */
  void finish() {
    if (!turn.tryAcquire()) {
      finished.set(true);
      closeIfAbandoned();
      return;
    }
    try (context) {
      int error = !errorsThrow && ifOpen(context::makeCurrent) ? context.gl().glGetError() : 0;
      if (error != GL_NO_ERROR) {
        throw new AssertionFailedError("The test left " + Constants.name(error) + " unread");
      }
    }
  }

  private void closeIfAbandoned() {
    if (finished.get() && turn.tryAcquire()) {
      context.close();
    }
  }

  /** A test is free to close its context. */
  private static boolean ifOpen(Runnable use) {
    try {
      use.run();
      return true;
    } catch (IllegalStateException closed) {
      return false;
    }
  }

  private static Context.Builder builder(WithContext wanted) {
    String anyVersion = wanted.es() ? "2.0" : "1.0";
    Matcher version =
        VERSION.matcher(wanted.version().isBlank() ? anyVersion : wanted.version().strip());
    if (!version.matches()) {
      throw bad("version", wanted.version(), "one such as \"2.1\"");
    }
    int major = Integer.parseInt(version.group(1));
    int minor = Integer.parseInt(version.group(2));
    Context.Builder builder =
        Context.builder(wanted.width(), wanted.height())
            .alphaBits(wanted.alphaBits())
            .depthBits(wanted.depthBits())
            .stencilBits(wanted.stencilBits())
            .samples(wanted.samples());
    return wanted.es() ? builder.es(major, minor) : builder.version(major, minor);
  }

  private static Map<String, String> properties(WithContext wanted) {
    Map<String, String> properties = new LinkedHashMap<>(Map.of("tepui.debug", "throw"));
    for (String property : wanted.properties()) {
      String[] parts = property.split("=", 2);
      if (parts.length < 2) {
        throw bad("property", property, "NAME=VALUE");
      }
      properties.put(parts[0].strip(), parts[1].strip());
    }
    return properties;
  }

  private static RuntimeException bad(String what, String value, String expected) {
    return new ExtensionConfigurationException(
        "@WithContext has the " + what + " \"" + value + "\"; expected " + expected);
  }
}
