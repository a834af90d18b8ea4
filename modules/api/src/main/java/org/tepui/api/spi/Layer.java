package org.tepui.api.spi;

import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;

/** Stands between a program and its backend, when a property asks for it. */
public interface Layer {
  /** The property that turns it on. */
  String property();

  /** A backend that does the layer's work, and passes everything on. */
  Backend over(Backend backend, Settings settings);

  /** Applies the layer of a property. One that is not installed is left out, with a message. */
  static Backend apply(String property, Backend backend, Settings settings) {
    for (Layer layer : ServiceLoader.load(Layer.class, Layer.class.getClassLoader())) {
      if (layer.property().equals(property)) {
        return layer.over(backend, settings);
      }
    }
    LoggerFactory.getLogger(Layer.class)
        .error(
            "{} has no effect without {} on the class path", property, property.replace('.', '-'));
    return backend;
  }
}
