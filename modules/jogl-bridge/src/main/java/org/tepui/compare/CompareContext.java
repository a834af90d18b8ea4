package org.tepui.compare;

import static org.tepui.GL.GL_BACK;
import static org.tepui.GL.GL_COLOR_ATTACHMENT0;
import static org.tepui.GL.GL_FRONT;
import static org.tepui.GL.GL_RENDERER;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelHistory;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.CallSite;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.NameMap;
import org.tepui.api.spi.Profile;
import org.tepui.capture.format.Call;
import org.tepui.capture.record.RecentCalls;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Tolerance;
import org.tepui.report.HtmlReport;

/** A context of each side. It compares their buffers when a frame ends. */
final class CompareContext implements BackendContext {
  final BackendContext software;
  final BackendContext system;
  final NameMap names;
  private final Report report;
  private final CompareCalls calls;
  private final RecentCalls recent;
  private @Nullable CompareDrawable draw;
  private @Nullable CompareDrawable read;

  CompareContext(BackendContext software, BackendContext system, NameMap names, Path out) {
    this.software = software;
    this.system = system;
    this.names = names;
    report = new Report(out, this::recentCalls);
    calls = new CompareCalls(software.entryPoints(), system.entryPoints(), names, report);
    recent = new RecentCalls(calls, HtmlReport.RECENT_CALLS);
  }

  @Override
  public Profile profile() {
    return software.profile();
  }

  @Override
  public EntryPoints entryPoints() {
    return recent;
  }

  @Override
  public void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read) {
    leaveDrawable();
    this.draw = (CompareDrawable) draw;
    this.read = (CompareDrawable) read;
    bind(this.draw, this.read);
    if (this.draw != null) {
      this.draw.user = this;
    }
  }

  @Override
  public PixelHistory watchPixel(int x, int y, Supplier<CallSite> sites) {
    return software.watchPixel(x, y, sites);
  }

  @Override
  public void release() {
    leaveDrawable();
    software.release();
    system.release();
  }

  @Override
  public void endFrame() {
    CompareDrawable target = draw;
    if (target != null && calls.takeFrame()) {
      bind(target, target);
      int buffer = target.config().doubleBuffered() ? GL_BACK : GL_FRONT;
      compare(0, buffer, target.width(), target.height());
      bind(target, read);
    }
    software.endFrame();
  }

  @Override
  public void endFrame(int framebuffer, int width, int height) {
    if (calls.takeFrame()) {
      compare(framebuffer, GL_COLOR_ATTACHMENT0, width, height);
    }
    software.endFrame();
  }

  @Override
  public void close() {
    leaveDrawable();
    report.summarize();
    try (system) {
      software.close();
    }
  }

  private void compare(int framebuffer, int buffer, int width, int height) {
    int theirs = names.theirs(NameMap.Kind.FRAMEBUFFER, framebuffer);
    report.frame(
        new Difference(
            Frame.read(software, framebuffer, buffer, width, height),
            Frame.read(system, theirs, buffer, width, height),
            Tolerance.ROUNDING),
        String.valueOf(system.entryPoints().glGetString(GL_RENDERER)));
    calls.compareErrors("reading the frame");
  }

  private List<Call> recentCalls() {
    return recent.calls();
  }

  private void bind(@Nullable CompareDrawable draw, @Nullable CompareDrawable read) {
    software.makeCurrent(draw == null ? null : draw.software, read == null ? null : read.software);
    system.makeCurrent(draw == null ? null : draw.system, read == null ? null : read.system);
  }

  private void leaveDrawable() {
    if (draw != null && equals(draw.user)) {
      draw.user = null;
    }
  }
}
