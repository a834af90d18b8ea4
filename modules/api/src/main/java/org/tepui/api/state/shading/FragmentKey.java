package org.tepui.api.state.shading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Sampler;

/**
 * All that selects a fixed-function fragment program.
 *
 * @param stages one for each unit that has a texture; its place here is its sampler number
 */
record FragmentKey(List<Stage> stages, boolean sumsColors, Fog.@Nullable Mode fog) {
  /** The lookup and the environment of one unit. */
  record Stage(int unit, Sampler.Shape shape, boolean compares, Combiner rgb, Combiner alpha) {}
}
