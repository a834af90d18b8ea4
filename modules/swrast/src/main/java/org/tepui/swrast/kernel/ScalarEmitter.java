package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Method.Address;
import org.tepui.swrast.kernel.Method.Local;

/** The scalar form: one lane at a time, and of a piece only the covered lanes. */
final class ScalarEmitter extends Emitter {
  /** Collects the lanes of the piece that stay covered. */
  private @Nullable Local stillCovered;

  ScalarEmitter(GroupCode group) {
    super(group, "Scalar");
    if (group.edges() > 0) {
      method.argument(0).push(group.edges());
      method.callStatic(Method.nameOf(Edges.class), "cut", "(L" + Method.LANES + ";I)V");
    }
  }

  @Override
  int width() {
    return 1;
  }

  @Override
  void forLanesOf(Piece piece, Consumer<Local> lanes) {
    Local left = method.push(piece.word()).push(Pieces.PIXELS).op(IAND).keepInt();
    Local kept = method.push(piece.word()).push(~Pieces.PIXELS).op(IAND).keepInt();
    stillCovered = kept;
    method.repeat(
        () -> method.push(left),
        IFEQ,
        () -> {
          method.push(left).callStatic("java/lang/Integer", "numberOfTrailingZeros", "(I)I");
          lanes.accept(method.keepInt());
          method.push(left).push(left).plus(-1).op(IAND).assign(left);
        });
    if (has(Kind.STORE_COVERED)) {
      method.push(piece.address()).push(kept).op(IASTORE);
    }
  }

  @Override
  void emitLanes(int index, Position position) {
    Instruction instruction = code.get(index);
    boolean isFloat = instruction.type() == Type.FLOAT;
    switch (instruction.kind()) {
      case APPLY -> applyToScalars(index);
      case STORE, STORE_SLOT, STORE_PIXELS -> {
        method.push(addressOf(instruction, position));
        method.push(scalars[instruction.a()]).op(isFloat ? FASTORE : IASTORE);
      }
      case STORE_COVERED -> {
        Local kept = Objects.requireNonNull(stillCovered);
        method.push(1).push(position.inBlock()).op(ISHL).push(scalars[instruction.a()]).op(IAND);
        method.push(kept).op(IOR).assign(kept);
      }
      default -> {
        pushInput(instruction, position);
        keepScalar(index);
      }
    }
  }

  private void pushInput(Instruction instruction, Position position) {
    switch (instruction.kind()) {
      case LOAD_COVERED -> method.push(-1);
      case DERIVATIVE_X, DERIVATIVE_Y -> {
        Address of = addressOf(instruction, position);
        method.push(of).push(position.inBlock());
        method.push(instruction.kind() == Kind.DERIVATIVE_X ? 1 : 4);
        method.callStatic(Method.SCALARS, "derivative", "([FIII)F");
      }
      default ->
          method
              .push(addressOf(instruction, position))
              .op(instruction.type() == Type.FLOAT ? FALOAD : IALOAD);
    }
  }
}
