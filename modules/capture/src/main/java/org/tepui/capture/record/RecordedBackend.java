package org.tepui.capture.record;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.MappedBuffers;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.capture.format.Event;

/**
 * A backend whose contexts and drawables are recorded. It never says that it has chosen another,
 * because the agent would then leave JOGL to reach the hardware unseen.
 */
record RecordedBackend(Backend backend, Recording recording) implements Backend {
  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public Drawable createDrawable(Config config, int width, int height, Settings settings) {
    return new RecordedDrawable(backend.createDrawable(config, width, height, settings), recording);
  }

  @Override
  public BackendContext createContext(
      Profile profile,
      Config config,
      boolean debug,
      @Nullable BackendContext share,
      Settings settings) {
    RecordedContext recorded = share instanceof RecordedContext it ? it : null;
    BackendContext context =
        backend.createContext(
            profile, config, debug, recorded == null ? share : recorded.backend, settings);
    int shared = recorded == null ? 0 : recorded.idIn(recording);
    if (share != null && shared == 0) {
      Recording.complain(
          "tepui.capture: a context shares objects with one that is not in its capture,"
              + " so a replay will lack them");
    }
    int id = recording.openContext();
    recording.commit(
        new Event.NewContext(
            id,
            shared,
            context.profile(),
            config,
            debug,
            settings.lenientGlsl(),
            backend.chosen().name()));
    MappedBuffers<RecordedCalls.Mapping> mappings =
        recorded == null ? new MappedBuffers<>() : recorded.entryPoints().mappings;
    return new RecordedContext(context, recording, id, mappings);
  }

  @Override
  public void exiting() {
    recording.finish();
    backend.exiting();
  }
}
