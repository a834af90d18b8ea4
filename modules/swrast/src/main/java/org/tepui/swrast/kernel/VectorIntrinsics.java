package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LSHL;

import java.util.Locale;
import org.tepui.shader.ir.Op;
import org.tepui.swrast.kernel.Method.Address;
import org.tepui.swrast.kernel.Method.Local;

/**
 * Emits the common operations as calls to the intrinsics that the Vector API itself ends in. C2
 * then has none of the API's layers to inline and fold away: it compiles a loop in a quarter of the
 * time, and on JDK 17 copes with one several times as long.
 *
 * <p>An intrinsic's last argument is what to do until it is compiled, which here is the same
 * operation through the API. Once compiled, a load or store is not checked against its array;
 * {@link Lanes} says why it is inside.
 */
final class VectorIntrinsics extends VectorApi {
  /** After JDK 17 most intrinsics may take a mask, and loads and stores a memory segment. */
  private static final boolean LATER = Runtime.version().feature() > 17;

  VectorIntrinsics(Method method) {
    super(method);
  }

  @Override
  Local broadcast(Element e, Local scalar) {
    pushShape(e).push(scalar);
    if (e == Element.FLOAT) {
      method.callStatic("java/lang/Float", "floatToRawIntBits", "(F)I");
    }
    method.op(I2L);
    if (LATER) {
      method.push(VectorSupport.constant("MODE_BROADCAST"));
    }
    method.op(ACONST_NULL);
    call(
        LATER ? "fromBitsCoerced" : "broadcastCoerced",
        e.name(),
        api -> {
          api.method.argument(0).op(L2I);
          return api.broadcast(e, api.method.keepWord(e == Element.FLOAT));
        });
    return keepKnown(e);
  }

  @Override
  Local load(Element e, Address from) {
    pushShape(e);
    pushLocation(from);
    pushElement(from).op(ACONST_NULL);
    call("load", e.name(), api -> api.load(e, addressArgument(api, e)));
    return keepKnown(e);
  }

  @Override
  void store(Element e, Local vector, Address to) {
    pushShape(e);
    pushLocation(to).push(vector);
    pushElement(to);
    call(
        "store",
        e.name(),
        api -> {
          api.store(e, argument(api, 2, e), addressArgument(api, e));
          return null;
        });
  }

  @Override
  Local unary(Element e, Op op, Local a) {
    pushOperation(e, op).push(a);
    pushNoMask();
    call("unaryOp", e.name() + op, api -> api.unary(e, op, argument(api, 0, e)));
    return keepKnown(e);
  }

  @Override
  Local binary(Element e, Op op, Local a, Local b) {
    boolean shifts = op == Op.SHL || op == Op.SHR || op == Op.USHR;
    Local second = shifts ? binary(e, Op.AND, b, broadcast(e, method.push(31).keepInt())) : b;
    pushOperation(e, op).push(a).push(second);
    pushNoMask();
    call(
        "binaryOp",
        e.name() + op,
        api -> api.binary(e, op, argument(api, 0, e), argument(api, 1, e)));
    return keepKnown(e);
  }

  @Override
  Local shift(Op op, Local a, Local count) {
    Element e = Element.INT;
    pushOperation(e, op).push(a).push(count).push(31).op(IAND);
    pushNoMask();
    call(
        "broadcastInt",
        op.name(),
        api -> api.shift(op, argument(api, 0, e), api.method.argument(1).keepInt()));
    return keepKnown(e);
  }

  @Override
  Local compare(Element e, Op op, Local a, Local b) {
    method.push(VectorSupport.constant("BT_" + op.name().toLowerCase(Locale.ROOT)));
    pushShapeWithMask(e).push(a).push(b);
    pushNoMask();
    call(
        "compare",
        e.name() + op,
        api -> api.compare(e, op, argument(api, 1, e), argument(api, 2, e)));
    return keepKnownMask();
  }

  @Override
  Local blend(Element e, Local mask, Local ifTrue, Local ifFalse) {
    pushShapeWithMask(e).push(ifFalse).push(ifTrue).push(mask);
    call(
        "blend",
        e.name(),
        api -> {
          api.method.argument(2);
          return api.blend(e, api.keepKnownMask(), argument(api, 1, e), argument(api, 0, e));
        });
    return keepKnown(e);
  }

  @Override
  Local reinterpretAs(Element e, Local other) {
    return convert(
        e, "REINTERPRET", other, api -> api.reinterpretAs(e, argument(api, 0, e.other())));
  }

  @Override
  Local toFloats(Local ints) {
    return convert(Element.FLOAT, "CAST", ints, api -> api.toFloats(argument(api, 0, Element.INT)));
  }

  private Local convert(
      Element to, String operation, Local other, VectorSupport.Fallback fallback) {
    method.push(VectorSupport.constant("VECTOR_OP_" + operation));
    pushShape(to.other());
    pushShape(to).push(other).op(ACONST_NULL);
    call("convert", to.name() + operation, fallback);
    return keepKnown(to);
  }

  private void call(String intrinsic, String variant, VectorSupport.Fallback fallback) {
    VectorSupport.call(method, intrinsic, variant, fallback);
  }

  private Method pushOperation(Element e, Op op) {
    String name =
        switch (op) {
          case SHL -> "LSHIFT";
          case SHR -> "RSHIFT";
          case USHR -> "URSHIFT";
          default -> op.name();
        };
    method.push(VectorSupport.constant("VECTOR_OP_" + name));
    pushClass(e.name());
    pushNoMask();
    return pushLanes(e);
  }

  private Method pushShape(Element e) {
    pushClass(e.name());
    return pushLanes(e);
  }

  private Method pushShapeWithMask(Element e) {
    pushClass(e.name());
    pushClass(e.name() + "_MASK");
    return pushLanes(e);
  }

  private Method pushLanes(Element e) {
    String box = e == Element.FLOAT ? "java/lang/Float" : "java/lang/Integer";
    return method.constant(box, "TYPE", "Ljava/lang/Class;").push(Vectors.bits() / Integer.SIZE);
  }

  private void pushNoMask() {
    if (LATER) {
      method.op(ACONST_NULL);
    }
  }

  /** The array and a byte in it, for compiled code. The constant part ends in the instruction. */
  private Method pushLocation(Address address) {
    method.push(address.array()).push(address.index()).op(I2L).push(2).op(LSHL);
    method.push(VectorSupport.FIRST_ELEMENT + Integer.BYTES * address.offset()).op(I2L).op(LADD);
    return LATER ? method.push(0) : method;
  }

  /** The array and an index in it, for the fallback. */
  private Method pushElement(Address address) {
    return LATER ? method.push(address).op(I2L) : method.push(address);
  }

  private Local keepKnown(Element e) {
    return method.cast(e.owner).keepObject();
  }

  private static Local argument(VectorApi api, int position, Element e) {
    return api.method.argument(position).cast(e.owner).keepObject();
  }

  private static Address addressArgument(VectorApi api, Element e) {
    Local array = api.method.argument(0).cast("[" + e.scalar).keepObject();
    api.method.argument(1);
    return new Address(array, (LATER ? api.method.op(L2I) : api.method).keepInt(), 0);
  }
}
