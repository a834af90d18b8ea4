package org.tepui.examples;

import static org.tepui.GL.*;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.tepui.Context;
import org.tepui.GL;

/** A turning knot as Tepui draws it, as the system's GL draws it, and where the two differ. */
public final class CompareWindow {
  private static final int SIZE = 320;
  private static final int CAPTION = 28;

  /** A picture with its caption. */
  private record View(String caption, BufferedImage image) {}

  private volatile List<View> views = List.of();
  private volatile boolean closed;

  private CompareWindow() {}

  public static void main(String[] args) throws InterruptedException {
    try (Context software = open("swrast");
        Context system = open("jogl")) {
      var window = new CompareWindow();
      JPanel panel = window.panel();
      EventQueue.invokeLater(() -> window.show(panel));
      for (float angle = 0; !window.closed; angle += 2) {
        View ours = draw(software, angle);
        View theirs = draw(system, angle);
        window.views = List.of(ours, theirs, difference(ours.image(), theirs.image()));
        panel.repaint();
        Thread.sleep(15);
      }
    }
  }

  /** A context whose display list 1 is the knot. */
  private static Context open(String backend) {
    Context context = Context.builder(SIZE, SIZE).property("tepui.backend", backend).open();
    GL gl = context.gl();
    gl.glNewList(1, GL_COMPILE);
    new Shapes(gl).knot(0.2);
    gl.glEndList();
    gl.glClearColor(0.07f, 0.08f, 0.12f, 1);
    gl.glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new float[] {0.1f, 0.75f, 0.7f, 1});
    gl.glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {1, 1, 1, 1});
    gl.glMaterialf(GL_FRONT, GL_SHININESS, 40);
    gl.glEnable(GL_LIGHTING);
    gl.glEnable(GL_LIGHT0);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glMatrixMode(GL_PROJECTION);
    gl.glFrustum(-0.35, 0.35, -0.35, 0.35, 1, 10);
    gl.glMatrixMode(GL_MODELVIEW);
    return context;
  }

  private static View draw(Context context, float angle) {
    context.makeCurrent();
    GL gl = context.gl();
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.glTranslatef(0, 0, -4);
    gl.glRotatef(angle, 0.3f, 1, 0);
    gl.glCallList(1);
    return new View(String.valueOf(gl.glGetString(GL_RENDERER)), context.image());
  }

  /** Red where a channel is more than 4 of 255 apart, and grey for anything less. */
  private static View difference(BufferedImage ours, BufferedImage theirs) {
    var image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    int differing = 0;
    for (int y = 0; y < SIZE; y++) {
      for (int x = 0; x < SIZE; x++) {
        int distance = distance(ours.getRGB(x, y), theirs.getRGB(x, y));
        differing += distance > 4 ? 1 : 0;
        image.setRGB(x, y, distance > 4 ? 0xFF3030 : distance * 0x303030);
      }
    }
    return new View(differing + " pixels differ", image);
  }

  private static int distance(int ours, int theirs) {
    int distance = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      distance = Math.max(distance, Math.abs((ours >> shift & 255) - (theirs >> shift & 255)));
    }
    return distance;
  }

  private JPanel panel() {
    return new JPanel() {
      @Override
      protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        int left = 0;
        for (View view : views) {
          graphics.setColor(Color.BLACK);
          graphics.drawString(view.caption(), left + 8, CAPTION - 10);
          graphics.drawImage(view.image(), left, CAPTION, null);
          left += SIZE;
        }
      }
    };
  }

  private void show(JPanel panel) {
    panel.setPreferredSize(new Dimension(3 * SIZE, CAPTION + SIZE));
    var frame = new JFrame("Tepui compare");
    // Drawing stops first: the system's GL may hang if the process exits in the middle of a frame.
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            closed = true;
          }
        });
    frame.add(panel);
    frame.pack();
    frame.setVisible(true);
  }
}
