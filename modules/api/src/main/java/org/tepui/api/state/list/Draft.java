package org.tepui.api.state.list;

import java.util.ArrayList;
import java.util.List;
import org.tepui.api.pipe.Topology;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.vertex.VertexSink;

/** The commands of a list so far. Vertices gather in a script until another command comes. */
final class Draft implements VertexSink {
  private final Script script = new Script();
  private final List<Command> commands = new ArrayList<>();

  void add(Command command) {
    script.moveTo(commands);
    commands.add(command);
  }

  @Override
  public void begin(Topology topology) {
    script.begin(topology);
  }

  /** A material that is set between primitives starts a new batch, and so stays a uniform. */
  @Override
  public void attribute(int attribute, float x, float y, float z, float w) {
    if (attribute >= Attributes.MATERIAL && script.endsWithPair()) {
      script.moveTo(commands);
    }
    script.attribute(attribute, x, y, z, w);
  }

  @Override
  public void end() {
    script.end();
  }

  Command[] commands() {
    script.moveTo(commands);
    return commands.toArray(new Command[0]);
  }
}
