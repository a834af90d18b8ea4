package org.tepui.system.engine;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.FilterPostProcessor;
import com.jme3.post.filters.BloomFilter;
import com.jme3.renderer.queue.RenderQueue.ShadowMode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.shape.Box;
import com.jme3.scene.shape.Sphere;
import com.jme3.scene.shape.Torus;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.system.AppSettings;
import com.jme3.texture.Image;
import java.nio.ByteBuffer;

/** Lit shapes with shadow maps, under a bloom filter. It knows no Tepui. */
class JmeScene extends SimpleApplication {
  static final int FRAMES = 2;

  JmeScene() {
    super(new AppState[0]);
  }

  static AppSettings settings() {
    var settings = new AppSettings(true);
    settings.setResolution(Frames.WIDTH, Frames.HEIGHT);
    settings.setRenderer(AppSettings.LWJGL_OPENGL2);
    settings.setAudioRenderer(null);
    settings.setGammaCorrection(false);
    return settings;
  }

  /** Draws in a window of the engine's own LWJGL backend, and saves a frame to the given file. */
  public static void main(String[] args) {
    var scene =
        new JmeScene() {
          private int frames;

          @Override
          public void update() {
            super.update();
            if (++frames == FRAMES) {
              ByteBuffer rgba = ByteBuffer.allocateDirect(4 * Frames.WIDTH * Frames.HEIGHT);
              renderer.readFrameBufferWithFormat(null, rgba, Image.Format.RGBA8);
              System.out.println(
                  org.lwjgl.opengl.GL11.glGetString(org.lwjgl.opengl.GL11.GL_RENDERER));
              Frames.save(rgba, args[0]);
              stop();
            }
          }
        };
    scene.setSettings(settings());
    scene.setShowSettings(false);
    scene.start();
  }

  @Override
  public void simpleInitApp() {
    cam.setLocation(new Vector3f(4, 5, 7));
    cam.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
    viewPort.setBackgroundColor(new ColorRGBA(0, 0.2f, 0.4f, 1));
    add(new Box(4, 0.1f, 4), ColorRGBA.Gray, new Vector3f(0, -1.1f, 0), ShadowMode.Receive);
    add(new Sphere(24, 24, 1), ColorRGBA.Orange, new Vector3f(1.5f, 0, 0), ShadowMode.Cast);
    add(new Torus(32, 16, 0.3f, 1), ColorRGBA.Cyan, new Vector3f(-1.5f, 0.4f, 0), ShadowMode.Cast);

    var sun = new DirectionalLight(new Vector3f(0.5f, -1, -0.6f).normalize());
    rootNode.addLight(sun);
    rootNode.addLight(new AmbientLight(ColorRGBA.DarkGray));
    var shadows = new DirectionalLightShadowRenderer(assetManager, 512, 2);
    shadows.setLight(sun);
    viewPort.addProcessor(shadows);

    var filters = new FilterPostProcessor(assetManager);
    // Left to itself the engine takes an 11-bit float format where there is one, as on llvmpipe.
    filters.setFrameBufferFormat(Image.Format.RGB8);
    filters.addFilter(new BloomFilter());
    viewPort.addProcessor(filters);
  }

  private void add(Mesh mesh, ColorRGBA color, Vector3f place, ShadowMode shadow) {
    var material = new Material(assetManager, "Common/MatDefs/Light/Lighting.j3md");
    material.setBoolean("UseMaterialColors", true);
    material.setColor("Diffuse", color);
    material.setColor("Ambient", color);
    material.setColor("Specular", ColorRGBA.DarkGray);
    material.setFloat("Shininess", 32);
    var geometry = new Geometry("shape", mesh);
    geometry.setMaterial(material);
    geometry.setLocalTranslation(place);
    geometry.setShadowMode(shadow);
    rootNode.attachChild(geometry);
  }
}
