package org.tepui.system.engine;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;

/** Lit models, the same again through a framebuffer as a sprite, and text. It knows no Tepui. */
class GdxScene extends ApplicationAdapter {
  private final PerspectiveCamera camera = new PerspectiveCamera();
  private final Environment lights = new Environment();
  private List<ModelInstance> models;
  private ModelBatch modelBatch;
  private SpriteBatch sprites;
  private FrameBuffer inset;
  private BitmapFont font;

  /** Draws one frame in a window of libGDX's own LWJGL backend, and saves it to the given file. */
  public static void main(String[] args) {
    var configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setWindowedMode(Frames.WIDTH, Frames.HEIGHT);
    configuration.disableAudio(true);
    new Lwjgl3Application(
        new GdxScene() {
          @Override
          public void render() {
            super.render();
            System.out.println(Gdx.gl.glGetString(GL20.GL_RENDERER));
            Pixmap frame = Pixmap.createFromFrameBuffer(0, 0, Frames.WIDTH, Frames.HEIGHT);
            PixmapIO.writePNG(Gdx.files.absolute(args[0]), frame, 1, true);
            Gdx.app.exit();
          }
        },
        configuration);
  }

  @Override
  public void create() {
    camera.viewportWidth = Gdx.graphics.getWidth();
    camera.viewportHeight = Gdx.graphics.getHeight();
    camera.position.set(3, 3, 4);
    camera.lookAt(0, 0, 0);
    camera.update();
    lights.set(ColorAttribute.createAmbientLight(0.3f, 0.3f, 0.3f, 1));
    lights.add(new DirectionalLight().set(Color.WHITE, -0.3f, -1, -0.6f));

    var builder = new ModelBuilder();
    long attributes = Usage.Position | Usage.Normal | Usage.TextureCoordinates;
    var tiled = new Material(TextureAttribute.createDiffuse(tiles()));
    var orange = new Material(ColorAttribute.createDiffuse(Color.ORANGE));
    models =
        List.of(
            new ModelInstance(builder.createBox(2.5f, 2.5f, 2.5f, tiled, attributes)),
            new ModelInstance(
                builder.createSphere(2, 2, 2, 24, 24, orange, attributes), 1.6f, 0.6f, 0));
    modelBatch = new ModelBatch();
    sprites = new SpriteBatch();
    inset = new FrameBuffer(Pixmap.Format.RGBA8888, Frames.WIDTH / 4, Frames.HEIGHT / 4, true);
    font = new BitmapFont();
  }

  @Override
  public void render() {
    inset.begin();
    drawModels(Color.MAROON);
    inset.end();
    drawModels(Color.NAVY);

    sprites.begin();
    sprites.setColor(1, 1, 1, 0.8f);
    sprites.draw(inset.getColorBufferTexture(), 8, 8);
    font.draw(sprites, "libGDX: SpriteBatch, BitmapFont, ModelBatch", 8, Frames.HEIGHT - 8);
    sprites.end();
  }

  private void drawModels(Color background) {
    ScreenUtils.clear(background, true);
    modelBatch.begin(camera);
    modelBatch.render(models, lights);
    modelBatch.end();
  }

  private static Texture tiles() {
    var pixmap = new Pixmap(8, 8, Pixmap.Format.RGBA8888);
    for (int i = 0; i < 64; i++) {
      pixmap.drawPixel(i % 8, i / 8, (i + i / 8) % 2 == 0 ? 0x40C080FF : 0xF0F0F0FF);
    }
    var texture = new Texture(pixmap, true);
    texture.setFilter(Texture.TextureFilter.MipMapLinearLinear, Texture.TextureFilter.Linear);
    return texture;
  }
}
