package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.clients.programs.ShaderFiles;

class ShaderFilesIT {
  @Test
  void aFileAsPeopleSaveItDrawsLikeTheCleanOne(@TempDir Path folder) throws Exception {
    String clean = "#version 120\n// note\nvoid main() { gl_FragColor = vec4(0, 1.0f, 0, 1); }\n";
    String saved = "\uFEFF" + clean.strip().replace("\n", "\r\n").replace("note", "\u00FC\u4E16");
    String output =
        Launch.withAgent(ShaderFiles.class)
            .run(
                folder,
                Files.writeString(folder.resolve("clean.frag"), clean).toString(),
                Files.writeString(folder.resolve("saved.frag"), saved).toString(),
                Files.writeString(folder.resolve("ended.frag"), saved + "\0").toString());
    assertThat(output.lines()).hasSize(6).containsOnly("00FF00");
  }
}
