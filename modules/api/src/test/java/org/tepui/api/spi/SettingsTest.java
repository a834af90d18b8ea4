package org.tepui.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.api.pipe.Device;

class SettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tepui.backend | gpu | swrast, jogl, compare or auto
          tepui.threads | 0   | a whole number from 1
          tepui.threads | two | a whole number from 1
          tepui.simd    | yes | auto, off or on
          tepui.version | 4.6 | 2.1, 2.0, 1.5, 1.4, 1.3, 1.2 or 1.1
          tepui.debug   | on  | off, log or throw
          tepui.glsl    | lax | strict or lenient
          """)
  void aBadValueIsAnsweredWithTheGoodOnes(String name, String value, String good) {
    assertThatThrownBy(() -> Settings.load(Map.of(name, value)))
        .hasMessage("%s is \"%s\"; expected %s", name, value, good);
  }

  @Test
  void caseAndSpacesAroundAValueDoNotMatter() {
    Settings typed =
        Settings.load(
            Map.of(
                "tepui.backend", " Compare\r",
                "tepui.threads", "\t3 ",
                "tepui.simd", "OFF",
                "tepui.version", "1.5 ",
                "tepui.debug", "Throw",
                "tepui.glsl", " LENIENT ",
                "tepui.out", " My Pictures ",
                "tepui.capture", " "));
    assertThat(typed)
        .isEqualTo(
            new Settings(
                "compare",
                "My Pictures",
                3,
                Device.Simd.OFF,
                15,
                Settings.Debug.THROW,
                true,
                null));
  }

  @Test
  void threadsAreCapped() {
    assertThat(Settings.load(Map.of("tepui.threads", "2000000000")).threads()).isEqualTo(256);
  }

  @Test
  void anUnknownPropertyIsAnsweredWithTheKnownOnes() {
    assertThatThrownBy(() -> Settings.load(Map.of("tepui.thread", "2")))
        .hasMessageContainingAll("tepui.thread is no property", "tepui.threads");
  }

  @Test
  void anOverrideBeatsTheSystemProperty() {
    System.setProperty("tepui.threads", "3");
    try {
      assertThat(Settings.load().threads()).isEqualTo(3);
      assertThat(Settings.load(Map.of("tepui.threads", "5")).threads()).isEqualTo(5);
    } finally {
      System.clearProperty("tepui.threads");
    }
  }
}
