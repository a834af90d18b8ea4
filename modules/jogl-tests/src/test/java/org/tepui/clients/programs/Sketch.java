package org.tepui.clients.programs;

import processing.core.PApplet;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.opengl.PShader;

/** A Processing sketch. Its arguments are P2D or P3D, and optionally "smooth". */
public final class Sketch extends PApplet {
  public static void main(String[] args) {
    PApplet.main(Sketch.class, args);
  }

  @Override
  public void settings() {
    size(400, 300, args[0].equals("P3D") ? P3D : P2D);
    if (args.length == 1) {
      noSmooth();
    }
  }

  /** With {@code -Dsketch.late=true}, the animator starts long after the window is asked for. */
  @Override
  protected void startSurface() {
    if (Boolean.getBoolean("sketch.late")) {
      delay(1000);
    }
    super.startSurface();
  }

  @Override
  public void draw() {
    background(20, 40, 80);
    noStroke();
    if (g.is3D()) {
      solids();
    } else {
      shapes();
    }
    image(ramp(), 10, 10);
    shadedSquare();
    fill(255);
    textSize(24);
    text("Processing " + args[0], 20, 280);
    if (frameCount == 2) {
      save(String.join("-", args) + ".png");
      exit();
    }
  }

  private void solids() {
    pushMatrix();
    lights();
    translate(170, 160, 0);
    rotateX(-0.5f);
    rotateY(0.6f);
    fill(230, 120, 40);
    box(90);
    translate(110, 20, 40);
    fill(80, 220, 140);
    sphere(45);
    noLights();
    popMatrix();
  }

  private void shapes() {
    fill(230, 120, 40);
    ellipse(170, 160, 150, 110);
    stroke(255);
    strokeWeight(5);
    fill(80, 220, 140, 160);
    triangle(200, 110, 340, 150, 240, 240);
    noStroke();
    PGraphics layer = createGraphics(60, 60, P2D);
    layer.noSmooth();
    layer.beginDraw();
    layer.background(200, 0, 100);
    layer.noStroke();
    layer.rect(10, 10, 20, 30);
    layer.endDraw();
    image(layer, 10, 120);
  }

  private PImage ramp() {
    PImage ramp = createImage(64, 64, RGB);
    for (int i = 0; i < ramp.pixels.length; i++) {
      ramp.pixels[i] = color(i % 64 * 4, i / 64 * 4, 128);
    }
    ramp.updatePixels();
    return ramp;
  }

  private void shadedSquare() {
    saveStrings(
        "rings.glsl",
        new String[] {
          "uniform vec2 centre;",
          "void main() {",
          "  float ring = 0.5 + 0.5 * cos(distance(gl_FragCoord.xy, centre) / 3.0);",
          "  gl_FragColor = vec4(ring, 0.3, 1.0 - ring, 1.0);",
          "}"
        });
    PShader rings = loadShader("rings.glsl");
    rings.set("centre", 350f, 250f);
    shader(rings);
    rect(310, 10, 80, 80);
    resetShader();
  }
}
