package org.tepui.capture.record;

import java.util.Objects;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Layer;
import org.tepui.api.spi.Settings;

/** Records what a program does into the file that {@code tepui.capture} names. */
public final class CaptureLayer implements Layer {
  @Override
  public String property() {
    return "tepui.capture";
  }

  @Override
  public Backend over(Backend backend, Settings settings) {
    return new RecordedBackend(backend, Recording.into(Objects.requireNonNull(settings.capture())));
  }
}
