package org.tepui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void textIsEscapedAndMarkupIsNot() {
    assertThat(fill("<a href='x'>&\"")).isEqualTo("&#60;a href=&#39;x&#39;&#62;&#38;&#34;|<br>");
  }

  @Test
  void aValueIsNeitherATemplateNorAReplacementPattern() {
    assertThat(fill("{{markup}} $1 \\")).isEqualTo("{{markup}} $1 \\|<br>");
  }

  @Test
  void whatABrowserWouldHideIsSpelledOut() {
    String hidden = new String(new char[] {0, 0x202E, 0xD800});
    assertThat(fill(hidden + "é😀\r\n\t")).isEqualTo("\\u0000\\u202E\\uD800é😀\n\t|<br>");
  }

  private static String fill(String text) {
    return new Html("{{text}}|{{markup}}")
        .fill(Map.of("text", text, "markup", new Html("<br>")))
        .markup();
  }
}
