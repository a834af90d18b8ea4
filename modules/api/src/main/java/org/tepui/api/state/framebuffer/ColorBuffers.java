package org.tepui.api.state.framebuffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.tepui.api.spi.Constants;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Saveable;
import org.tepui.shader.glsl.language.Limits;

/** Selecting the colour buffers to draw to and to read (GL 2.1, sections 4.2.1 and 4.3.2). */
public final class ColorBuffers {
  /** How many GL_COLOR_ATTACHMENTi are constants, whether or not there is such a point. */
  static final int ATTACHMENT_CONSTANTS = 32;

  private static final int FRONT = 1 << Framebuffer.FRONT;
  private static final int BACK = 1 << Framebuffer.BACK;

  private final Framebuffers framebuffers;

  public ColorBuffers(Registry registry, Framebuffers framebuffers) {
    this.framebuffers = framebuffers;
    registry.query(GL_DRAW_BUFFER, new DrawBuffer(0));
    for (int output = 0; output < Limits.DRAW_BUFFERS; output++) {
      registry.query(GL_DRAW_BUFFER0 + output, new DrawBuffer(output));
    }
    registry.group(GL_COLOR_BUFFER_BIT).saves(new DrawBuffer(0));
    registry.query(GL_READ_BUFFER, new ReadBuffer());
    registry.group(GL_PIXEL_MODE_BIT).saves(new ReadBuffer());
    registry.constant(GL_MAX_DRAW_BUFFERS, Limits.DRAW_BUFFERS);
  }

  public void glDrawBuffer(int buf) {
    check("buf", buf, framebuffers.draw());
    framebuffers.draw().setDrawBuffers(buf);
  }

  public void glDrawBuffers(int n, IntBuffer bufs) {
    Checks.inRange("n", n, 0, Limits.DRAW_BUFFERS);
    int[] buffers = new int[n];
    int taken = 0;
    for (int i = 0; i < n; i++) {
      int buffer = bufs.get(bufs.position() + i);
      String argument = "bufs[" + i + "]";
      if (buffer >= GL_FRONT && buffer <= GL_FRONT_AND_BACK) {
        throw GlError.invalidEnum(argument, buffer, "a single buffer, such as GL_BACK_LEFT");
      }
      check(argument, buffer, framebuffers.draw());
      if ((taken & points(buffer)) != 0) {
        throw GlError.invalidOperation(argument + " repeats " + Constants.name(buffer));
      }
      taken |= points(buffer);
      buffers[i] = buffer;
    }
    framebuffers.draw().setDrawBuffers(buffers);
  }

  public void glReadBuffer(int src) {
    check("src", src, framebuffers.read());
    framebuffers.read().setReadBuffer(src);
  }

  /** The attachment points that a constant stands for, the first in bit 0. */
  static int points(int buffer) {
    int attachment = buffer - GL_COLOR_ATTACHMENT0;
    return switch (buffer) {
      case GL_FRONT, GL_FRONT_LEFT -> FRONT;
      case GL_BACK, GL_BACK_LEFT -> BACK;
      case GL_LEFT, GL_FRONT_AND_BACK -> FRONT | BACK;
      default -> attachment >= 0 && attachment < Framebuffer.COLORS ? 1 << attachment : 0;
    };
  }

  private static void check(String argument, int buffer, Framebuffer framebuffer) {
    boolean ofWindow = buffer >= GL_FRONT_LEFT && buffer <= GL_AUX3;
    boolean ofObject =
        buffer >= GL_COLOR_ATTACHMENT0 && buffer < GL_COLOR_ATTACHMENT0 + ATTACHMENT_CONSTANTS;
    if (buffer == GL_NONE) {
      return;
    }
    if (!ofWindow && !ofObject) {
      throw GlError.invalidEnum(argument, buffer, "GL_NONE or the name of a colour buffer");
    }
    int present = framebuffer.attachment(Framebuffer.BACK) == null ? FRONT : FRONT | BACK;
    boolean exists =
        framebuffer.name() == 0
            ? ofWindow && (points(buffer) & present) != 0
            : ofObject && points(buffer) != 0;
    if (!exists) {
      throw GlError.invalidOperation(
          argument + " is " + Constants.name(buffer) + ", which " + framebuffer + " does not have");
    }
  }

  /** The selection belongs to a framebuffer, so it goes back to the one that it was saved from. */
  private final class DrawBuffer implements Query, Saveable {
    private final int output;

    DrawBuffer(int output) {
      this.output = output;
    }

    @Override
    public void get(Results out) {
      int[] buffers = framebuffers.draw().drawBuffers();
      out.put(output < buffers.length ? buffers[output] : GL_NONE);
    }

    @Override
    public Runnable save() {
      Framebuffer framebuffer = framebuffers.draw();
      int[] saved = framebuffer.drawBuffers();
      return () -> framebuffer.setDrawBuffers(saved);
    }
  }

  private final class ReadBuffer implements Query, Saveable {
    @Override
    public void get(Results out) {
      out.put(framebuffers.read().readBuffer());
    }

    @Override
    public Runnable save() {
      Framebuffer framebuffer = framebuffers.read();
      int saved = framebuffer.readBuffer();
      return () -> framebuffer.setReadBuffer(saved);
    }
  }
}
