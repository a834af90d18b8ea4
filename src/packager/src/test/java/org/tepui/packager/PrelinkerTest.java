package org.tepui.packager;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PrelinkerTest {
  private final Map<String, byte[]> files = new HashMap<>();

  @BeforeEach
  void link() throws IOException {
    for (Class<?> type : Specimen.class.getNestMembers()) {
      String path = pathOf(type.getName());
      try (InputStream in = type.getResourceAsStream("/" + path)) {
        files.put(path, in.readAllBytes());
      }
    }
    files.putAll(Prelinker.link(files));
  }

  @Test
  void linkedCodeGivesWhatTheJvmGives() throws Exception {
    var loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = files.get(pathOf(name));
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    Object linked = loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();

    assertThat(((Supplier<?>) linked).get()).isEqualTo(new Specimen().get());
  }

  @Test
  void noLambdaIsLeftToTheJvm() {
    assertThat(files.values())
        .map(bytes -> new String(bytes, ISO_8859_1))
        .noneMatch(text -> text.contains("LambdaMetafactory"));
  }

  private static String pathOf(String className) {
    return className.replace('.', '/') + ".class";
  }
}
