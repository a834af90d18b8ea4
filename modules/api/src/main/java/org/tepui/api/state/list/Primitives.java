package org.tepui.api.state.list;

import org.jspecify.annotations.Nullable;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.draw.Pipeline;
import org.tepui.api.state.vertex.Batch;
import org.tepui.api.state.vertex.VertexStore;

/**
 * Whole Begin/End pairs, compiled into one batch when first executed. An attribute that is first
 * set after some vertex gives the earlier ones its current value, so the batch is kept only while
 * that value is the same.
 */
final class Primitives implements Command {
  private record Compiled(Batch batch, CurrentValues before, CurrentValues after) {}

  private final Script script;
  private final long set;
  private final long setLate;
  private volatile @Nullable Compiled compiled;

  Primitives(Script script) {
    this.script = script;
    set = script.attributesSet(false);
    setLate = set & ~script.attributesSet(true);
  }

  @Override
  public void run(Player player) {
    if (player.immediate().isInside()) {
      script.replay(player);
      return;
    }
    player.immediate().flush();
    CurrentValues current = player.current();
    Compiled result = compiled;
    if (player.pipeline().witness() != null) {
      // Only a batch that is made in front of a witness knows its pairs.
      result = compile(current, player.pipeline());
    } else if (result == null || !result.before.matches(current, setLate)) {
      result = compile(current, player.pipeline());
      compiled = result;
    }
    // What the vertices do not hold had one value throughout, and that is also its last.
    current.take(result.after, set);
    player.draw("glBegin", result.batch);
  }

  private Compiled compile(CurrentValues current, Pipeline pipeline) {
    CurrentValues after = current.copy();
    VertexStore store = new VertexStore(after, pipeline);
    script.play(store);
    return new Compiled(store.take(), current.copy(), after);
  }
}
