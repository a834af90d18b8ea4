package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.ir.Type;
import org.tepui.swrast.kernel.Instruction.Kind;
import org.tepui.swrast.kernel.Method.Local;

/** The scalar form: one lane at a time, and of a piece only the covered lanes. */
final class ScalarEmitter extends Emitter {
  /** Collects the lanes of the piece that stay covered. */
  private @Nullable Local stillCovered;

  ScalarEmitter(GroupCode group) {
    super(group, "Scalar");
  }

  @Override
  int width() {
    return 1;
  }

  @Override
  void forLanesOf(Piece piece, Consumer<Local> lanes) {
    Local left = method.push(piece.list()).push(piece.coverageIndex()).op(IALOAD).keepInt();
    Local kept = method.push(0).keepInt();
    stillCovered = kept;
    method.repeat(
        () -> method.push(left),
        IFEQ,
        () -> {
          method.push(left).callStatic("java/lang/Integer", "numberOfTrailingZeros", "(I)I");
          lanes.accept(method.keepInt());
          method.push(left).push(left).plus(-1).op(IAND).assign(left);
        });
    for (Instruction instruction : code) {
      if (instruction.kind() == Kind.STORE_COVERED) {
        method.push(piece.list()).push(piece.coverageIndex()).push(kept).op(IASTORE);
      }
    }
  }

  @Override
  void emitLanes(int index, Position position) {
    Instruction instruction = code.get(index);
    boolean isFloat = instruction.type() == Type.FLOAT;
    switch (instruction.kind()) {
      case APPLY -> applyToScalars(index);
      case STORE, STORE_SLOT, STORE_PIXELS -> {
        pushAddress(instruction, position);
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
      case PIXEL_X, PIXEL_Y -> {
        pushPixelAddress(instruction, position);
        method.op(FALOAD);
      }
      case DERIVATIVE_X, DERIVATIVE_Y -> {
        method.push(floats).push(position.own());
        pushOffset(instruction)
            .push(instruction.kind() == Kind.DERIVATIVE_X ? 1 : 4)
            .callStatic(Method.SCALARS, "derivative", "([FIII)F");
      }
      default -> {
        pushAddress(instruction, position);
        method.op(instruction.type() == Type.FLOAT ? FALOAD : IALOAD);
      }
    }
  }
}
