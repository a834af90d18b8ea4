package org.tepui.api.state.query;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.SampleCounter;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Results;
import org.tepui.api.state.seam.Occlusion;

/** Occlusion queries (GL 2.1, sections 4.1.7 and 6.1.12). */
public final class OcclusionQueries implements Occlusion {
  private static final int COUNTER_BITS = 32;

  private static final Choices<Integer> TARGETS = Choices.of(GL_SAMPLES_PASSED);
  private static final Choices<Integer> TARGET_PARAMETERS =
      Choices.of(GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS);
  private static final Choices<Integer> OBJECT_PARAMETERS =
      Choices.of(GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE);

  private final Profile profile;
  private final Renderer renderer;

  /** Each use of a query gets a new counter, as pending draws may still add to the old one. */
  private final Names<SampleCounter> names;

  private @Nullable SampleCounter active;
  private int activeName;

  public OcclusionQueries(Frame frame) {
    profile = frame.profile();
    renderer = frame.renderer();
    names = frame.names().of(GL_QUERY);
  }

  @Override
  public @Nullable SampleCounter counter() {
    return active;
  }

  public void glGenQueries(int n, IntBuffer ids) {
    names.generate(n, ids);
  }

  /** Deleting the active query also ends it. */
  public void glDeleteQueries(int n, IntBuffer ids) {
    if (names.delete(n, ids).contains(active)) {
      end();
    }
  }

  public boolean glIsQuery(int id) {
    return names.get(id) != null;
  }

  public void glBeginQuery(int target, int id) {
    TARGETS.decode(profile, "target", target);
    if (id == 0) {
      throw GlError.invalidOperation("id is 0; expected the name of a query");
    }
    if (active != null) {
      throw GlError.invalidOperation("query " + activeName + " is still active");
    }
    active = names.put(id, new SampleCounter());
    activeName = id;
  }

  public void glEndQuery(int target) {
    TARGETS.decode(profile, "target", target);
    if (active == null) {
      throw GlError.invalidOperation("no query is active");
    }
    end();
  }

  public void glGetQueryiv(int target, int pname, IntBuffer params) {
    TARGETS.decode(profile, "target", target);
    TARGET_PARAMETERS.decode(profile, "pname", pname);
    new Results(params).put(pname == GL_CURRENT_QUERY ? activeName : COUNTER_BITS);
  }

  public void glGetQueryObjectiv(int id, int pname, IntBuffer params) {
    new Results(params).put((int) Math.min(parameter(id, pname), Integer.MAX_VALUE));
  }

  public void glGetQueryObjectuiv(int id, int pname, IntBuffer params) {
    new Results(params).put((int) Math.min(parameter(id, pname), (1L << COUNTER_BITS) - 1));
  }

  /** A result is always available: were it not, what a program draws would depend on timing. */
  private long parameter(int id, int pname) {
    SampleCounter counter = names.get(id);
    if (counter == null) {
      throw GlError.invalidOperation("id is " + id + "; expected a query that has been begun");
    }
    if (id == activeName) {
      throw GlError.invalidOperation("query " + id + " is still active");
    }
    if (OBJECT_PARAMETERS.decode(profile, "pname", pname) == GL_QUERY_RESULT_AVAILABLE) {
      return GL_TRUE;
    }
    renderer.finish();
    return counter.count();
  }

  private void end() {
    active = null;
    activeName = 0;
  }
}
