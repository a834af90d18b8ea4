package org.tepui.swrast.draw;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Texture;
import org.tepui.swrast.stage.Pipeline;
import org.tepui.swrast.texture.TextureKind;
import org.tepui.swrast.texture.TextureTables;

/**
 * The settings of one scene that were used lately. Programs go back and forth between a few, and
 * finding one again spares both the application's thread and the workers most of a draw's cost.
 */
@SuppressWarnings("ReferenceEquality") // A short cut; equal copies only take the longer way.
public final class Settings {
  private static final int PLACES = 256;

  /** Each by a hash of what it has to match: all of the state, or the part that selects code. */
  private final @Nullable Setting[] byState = new Setting[PLACES];

  private final @Nullable Setting[] byCode = new Setting[PLACES];
  private final Function<Texture, TextureTables> textures;
  private final AtomicBoolean anyEndless = new AtomicBoolean();
  private @Nullable Setting last;

  public Settings(Function<Texture, TextureTables> textures) {
    this.textures = textures;
  }

  /** One that serves for this state, if there is any. */
  public @Nullable Setting find(DrawState state) {
    if (last != null && serves(last.state(), state)) {
      return last;
    }
    Setting known = byState[placeOf(state, codeHash(state))];
    if (known == null || !serves(known.state(), state)) {
      return null;
    }
    last = known;
    return known;
  }

  public Setting add(DrawState state) {
    int codeHash = codeHash(state);
    Setting alike = byCode[codeHash & (PLACES - 1)];
    Pipeline pipeline =
        alike != null && haveSameCode(alike.state(), state) ? alike.pipeline() : Pipeline.of(state);
    Setting setting = new Setting(state, pipeline, textures, anyEndless);
    byCode[codeHash & (PLACES - 1)] = setting;
    byState[placeOf(state, codeHash)] = setting;
    last = setting;
    return setting;
  }

  /** Forgets them all. Returns whether a shader's loops were cut short in any. */
  public boolean clear() {
    if (last != null) {
      Arrays.fill(byState, null);
      Arrays.fill(byCode, null);
      last = null;
    }
    return anyEndless.getAndSet(false);
  }

  private static int codeHash(DrawState state) {
    int hash = System.identityHashCode(state.vertex().program());
    hash = 31 * hash + System.identityHashCode(state.fragment().program());
    hash = 31 * hash + System.identityHashCode(state.rasterizer());
    hash = 31 * hash + System.identityHashCode(state.tests());
    return 31 * hash + System.identityHashCode(state.blend());
  }

  private static int placeOf(DrawState state, int codeHash) {
    int hash = 31 * codeHash + System.identityHashCode(state.values());
    List<Texture> sampled = state.fragment().textures();
    for (int i = 0; i < sampled.size(); i++) {
      hash = 31 * hash + System.identityHashCode(sampled.get(i));
    }
    int[] uniforms = state.fragment().uniforms();
    for (int i = 0; i < Math.min(uniforms.length, 16); i++) {
      hash = 31 * hash + uniforms[i];
    }
    return (hash * 0x9E3779B9) >>> 24;
  }

  private static boolean serves(DrawState a, DrawState b) {
    return haveSameStages(a, b)
        && a.viewport() == b.viewport()
        && a.values() == b.values()
        && areSame(a.vertex().textures(), b.vertex().textures(), false)
        && areSame(a.fragment().textures(), b.fragment().textures(), false)
        && Arrays.equals(a.fragment().uniforms(), b.fragment().uniforms());
  }

  private static boolean haveSameCode(DrawState a, DrawState b) {
    return haveSameStages(a, b)
        && a.viewport().clipPlanes().length == b.viewport().clipPlanes().length
        && areSame(a.vertex().textures(), b.vertex().textures(), true)
        && areSame(a.fragment().textures(), b.fragment().textures(), true);
  }

  private static boolean haveSameStages(DrawState a, DrawState b) {
    return a.vertex().program() == b.vertex().program()
        && a.rasterizer() == b.rasterizer()
        && a.fragment().program() == b.fragment().program()
        && a.tests() == b.tests()
        && a.blend() == b.blend()
        && a.targets() == b.targets()
        && a.counter() == b.counter();
  }

  private static boolean areSame(List<Texture> a, List<Texture> b, boolean inKind) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same =
          a.get(i) == b.get(i)
              || (inKind && TextureKind.of(a.get(i)).equals(TextureKind.of(b.get(i))));
    }
    return same;
  }
}
