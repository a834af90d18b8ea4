package org.tepui.clients.programs;

import java.awt.Color;
import java.awt.Frame;
import java.awt.image.BufferedImage;
import org.jogamp.java3d.AmbientLight;
import org.jogamp.java3d.Appearance;
import org.jogamp.java3d.Background;
import org.jogamp.java3d.BoundingSphere;
import org.jogamp.java3d.BranchGroup;
import org.jogamp.java3d.Canvas3D;
import org.jogamp.java3d.DirectionalLight;
import org.jogamp.java3d.ImageComponent;
import org.jogamp.java3d.ImageComponent2D;
import org.jogamp.java3d.Light;
import org.jogamp.java3d.Material;
import org.jogamp.java3d.Node;
import org.jogamp.java3d.Transform3D;
import org.jogamp.java3d.TransformGroup;
import org.jogamp.java3d.utils.geometry.ColorCube;
import org.jogamp.java3d.utils.geometry.Primitive;
import org.jogamp.java3d.utils.geometry.Sphere;
import org.jogamp.java3d.utils.image.TextureLoader;
import org.jogamp.java3d.utils.universe.SimpleUniverse;
import org.jogamp.vecmath.Color3f;
import org.jogamp.vecmath.Point3d;
import org.jogamp.vecmath.Vector3d;
import org.jogamp.vecmath.Vector3f;

/** A Java 3D scene, in a window titled "java3d" and off screen in {@code java3d.png}. */
public final class Universe {
  private Universe() {}

  public static void main(String[] args) {
    var window = new Canvas3D(SimpleUniverse.getPreferredConfiguration());
    populate(window);
    var frame = new Frame("java3d");
    window.setSize(Drawables.WIDTH, Drawables.HEIGHT);
    frame.setUndecorated(true);
    frame.add(window);
    frame.pack();
    frame.setVisible(true);

    var offscreen = new Canvas3D(SimpleUniverse.getPreferredConfiguration(), true);
    offscreen.getScreen3D().setSize(1024, 768);
    offscreen.getScreen3D().setPhysicalScreenWidth(0.4);
    offscreen.getScreen3D().setPhysicalScreenHeight(0.3);
    populate(offscreen);
    var image = new BufferedImage(Drawables.WIDTH, Drawables.HEIGHT, BufferedImage.TYPE_INT_RGB);
    offscreen.setOffScreenBuffer(new ImageComponent2D(ImageComponent.FORMAT_RGB, image));
    for (int i = 0; i < 2; i++) { // The first frame may come before the scene is live.
      offscreen.renderOffScreenBuffer();
      offscreen.waitForOffScreenRendering();
    }
    Drawables.save(offscreen.getOffScreenBuffer().getImage(), "java3d");
    System.out.println("saved");
  }

  /** Gives a canvas a universe of its own: Java 3D mixes up the texture names of two in one. */
  private static void populate(Canvas3D canvas) {
    var universe = new SimpleUniverse(canvas);
    universe.getViewingPlatform().setNominalViewingTransform();
    universe.addBranchGraph(scene());
  }

  private static BranchGroup scene() {
    var everywhere = new BoundingSphere(new Point3d(), 100);
    var root = new BranchGroup();
    var background = new Background(0, 0.2f, 0.4f);
    background.setApplicationBounds(everywhere);
    root.addChild(background);
    var white = new Color3f(1, 1, 1);
    for (Light light :
        new Light[] {
          new AmbientLight(white), new DirectionalLight(white, new Vector3f(1, -1, -1))
        }) {
      light.setInfluencingBounds(everywhere);
      root.addChild(light);
    }
    var ramp = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 64 * 64; i++) {
      ramp.setRGB(i % 64, i / 64, new Color(Math.abs(i % 64 - 32) * 7, i / 64 * 4, 64).getRGB());
    }
    var textured = new Appearance();
    textured.setTexture(new TextureLoader(ramp).getTexture());
    var shiny = new Appearance();
    shiny.setMaterial(new Material());
    root.addChild(placed(new ColorCube(0.22), -0.55));
    root.addChild(placed(new Sphere(0.25f, Primitive.GENERATE_NORMALS, 40, shiny), 0.05));
    root.addChild(placed(new Sphere(0.25f, Primitive.GENERATE_TEXTURE_COORDS, 40, textured), 0.6));
    root.compile();
    return root;
  }

  private static TransformGroup placed(Node shape, double x) {
    var transform = new Transform3D();
    transform.setEuler(new Vector3d(0.5, 0.7, 0));
    transform.setTranslation(new Vector3d(x, 0, 0));
    var group = new TransformGroup(transform);
    group.addChild(shape);
    return group;
  }
}
