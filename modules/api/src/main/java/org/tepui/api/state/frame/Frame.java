package org.tepui.api.state.frame;

import org.tepui.api.pipe.Device;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/**
 * The services of a context that any topic may take what it needs from. It holds no GL state, and
 * leads to no topic.
 *
 * @param debugContext the context was asked for as a debug context of KHR_debug
 */
public record Frame(
    Profile profile,
    Settings settings,
    boolean debugContext,
    Errors errors,
    Registry registry,
    Namespaces names,
    Device device,
    WitnessedRenderer renderer,
    Topics topics) {

  /** Connects topics to the entry points. */
  public interface Topics {
    /** Routes to a topic the GL functions that its class has methods for, and returns it. */
    <T> T install(T topic);
  }

  /** See {@link Topics#install}. */
  public <T> T install(T topic) {
    return topics.install(topic);
  }
}
