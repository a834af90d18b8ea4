package org.tepui.api.state.program;

import org.tepui.shader.glsl.link.LinkedProgram;

/** One stage of an executable, with the values of its uniforms. */
final class StageValues {
  final LinkedProgram.Executable stage;
  private int[] words;

  /** A draw has {@link #words}, so they must be copied before they change. */
  private boolean published = true;

  StageValues(LinkedProgram.Executable stage) {
    this.stage = stage;
    words = stage.code().initialWords();
  }

  int get(int word) {
    return words[word];
  }

  void set(int word, int value) {
    if (words[word] != value) {
      if (published) {
        words = words.clone();
        published = false;
      }
      words[word] = value;
    }
  }

  /** The same array until a value changes, and that array never changes. */
  int[] publish() {
    published = true;
    return words;
  }
}
