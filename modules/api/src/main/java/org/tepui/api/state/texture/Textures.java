package org.tepui.api.state.texture;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.ActiveTexture;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Query;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.frame.Saveable;
import org.tepui.shader.glsl.language.Limits;

/** The names of textures, and their bindings (GL 2.1, section 3.8.12). */
public final class Textures implements Saveable {
  /** Holds textures in other places than the units. */
  public interface Holder {
    void release(TextureObject deleted);
  }

  private final Profile profile;
  private final ActiveTexture active;
  private final Names<TextureObject> names;
  private final TextureObject[] defaults = new TextureObject[TextureTarget.COUNT];

  /** By target, then by unit. */
  private final TextureObject[] bindings =
      new TextureObject[TextureTarget.COUNT * Limits.COMBINED_IMAGE_UNITS];

  private final List<Holder> holders = new ArrayList<>();

  public Textures(Frame frame, ActiveTexture active) {
    this.profile = frame.profile();
    this.active = active;
    names = frame.names().of(GL_TEXTURE);
    Registry registry = frame.registry();
    for (TextureTarget target : TextureTarget.values()) {
      TextureObject unnamed = new TextureObject(0, target);
      defaults[target.ordinal()] = unnamed;
      Arrays.fill(bindings, place(0, target), place(Limits.COMBINED_IMAGE_UNITS, target), unnamed);
      registry.query(target.binding(), new Binding(target));
    }
    registry.group(GL_TEXTURE_BIT).saves(this);
    registry.constant(GL_MAX_TEXTURE_SIZE, TextureTarget.PLANE.maxSize());
    registry.constant(GL_MAX_3D_TEXTURE_SIZE, TextureTarget.VOLUME.maxSize());
    registry.constant(GL_MAX_CUBE_MAP_TEXTURE_SIZE, TextureTarget.CUBE.maxSize());
    registry.constant(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, TextureTarget.RECTANGLE.maxSize());
  }

  public void addHolder(Holder holder) {
    holders.add(holder);
  }

  public @Nullable TextureObject find(int name) {
    return names.get(name);
  }

  public void glGenTextures(int n, IntBuffer textures) {
    names.generate(n, textures);
  }

  public boolean glIsTexture(int texture) {
    return names.get(texture) != null;
  }

  public void glBindTexture(int target, int texture) {
    TextureTarget kind = TextureTarget.ALL.decode(profile, "target", target);
    TextureObject object = texture == 0 ? defaults[kind.ordinal()] : names.get(texture);
    if (object == null) {
      object = names.put(texture, new TextureObject(texture, kind));
    } else if (object.target() != kind) {
      throw GlError.invalidOperation(
          "texture "
              + texture
              + " was first bound to "
              + Constants.name(object.target().constant()));
    }
    bindings[place(active.unit(), kind)] = object;
  }

  public void glDeleteTextures(int n, IntBuffer textures) {
    for (TextureObject deleted : names.delete(n, textures)) {
      for (int unit = 0; unit < Limits.COMBINED_IMAGE_UNITS; unit++) {
        if (deleted.equals(bound(unit, deleted.target()))) {
          bindings[place(unit, deleted.target())] = defaults[deleted.target().ordinal()];
        }
      }
      for (Holder holder : holders) {
        holder.release(deleted);
      }
    }
  }

  /** Every texture is resident, and GL then leaves {@code residences} alone. */
  public boolean glAreTexturesResident(int n, IntBuffer textures, ByteBuffer residences) {
    Checks.notNegative("n", n);
    for (int i = 0; i < n; i++) {
      int texture = textures.get(textures.position() + i);
      if (!glIsTexture(texture)) {
        throw GlError.invalidValue("textures[" + i + "]", texture, "the name of a texture");
      }
    }
    return true;
  }

  public void glPrioritizeTextures(int n, IntBuffer textures, FloatBuffer priorities) {
    Checks.notNegative("n", n);
    for (int i = 0; i < n; i++) {
      TextureObject texture = names.get(textures.get(textures.position() + i));
      if (texture != null) {
        float priority = Checks.saturate(priorities.get(priorities.position() + i));
        texture.setParameters(texture.parameters().with(Parameters.Name.PRIORITY, priority));
      }
    }
  }

  /** Saves the bindings, and the parameters of what is bound. A deleted texture stays deleted. */
  @Override
  public Runnable save() {
    TextureObject[] saved = bindings.clone();
    Parameters[] parameters = new Parameters[saved.length];
    for (int i = 0; i < saved.length; i++) {
      parameters[i] = saved[i].parameters();
    }
    return () -> {
      for (int i = 0; i < saved.length; i++) {
        TextureObject texture = saved[i];
        texture.setParameters(parameters[i]);
        boolean alive = texture.name() == 0 || texture.equals(names.get(texture.name()));
        bindings[i] = alive ? texture : defaults[texture.target().ordinal()];
      }
    };
  }

  /** The texture on the active unit. */
  TextureObject bound(TextureTarget target) {
    return bound(active.unit(), target);
  }

  TextureObject bound(int unit, TextureTarget target) {
    return bindings[place(unit, target)];
  }

  private static int place(int unit, TextureTarget target) {
    return target.ordinal() * Limits.COMBINED_IMAGE_UNITS + unit;
  }

  private final class Binding implements Query {
    private final TextureTarget target;

    Binding(TextureTarget target) {
      this.target = target;
    }

    @Override
    public void get(Results out) {
      out.put(bound(target).name());
    }
  }
}
