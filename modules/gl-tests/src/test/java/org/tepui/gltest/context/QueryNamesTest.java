package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Table;

@Tag("peers")
@EnabledIfSystemProperty(named = "tepui.backend", matches = "jogl")
class QueryNamesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void glGetAnswersTheSameNamesAsLlvmpipe(boolean es) throws IOException {
    Profile profile = es ? Profile.ES_2_0 : Profile.GL_2_1;
    List<Constant> constants =
        Table.read(Path.of("../../src/table")).constants().stream()
            .filter(constant -> Constants.exists(constant.value(), profile))
            .toList();
    assertThat(answered("swrast", es, constants))
        .hasSizeGreaterThan(80)
        .containsExactlyInAnyOrderElementsOf(answered("jogl", es, constants));
  }

  private static List<String> answered(String backend, boolean es, List<Constant> constants) {
    Context.Builder builder = Context.builder(1, 1).property("tepui.backend", backend);
    List<String> names = new ArrayList<>();
    try (Context context = (es ? builder.es(2, 0) : builder).open()) {
      for (Constant constant : constants) {
        context.gl().glGetFloatv(constant.value(), new float[256]);
        if (context.gl().glGetError() == GL_NO_ERROR) {
          names.add(constant.name());
        }
      }
    }
    return names;
  }
}
