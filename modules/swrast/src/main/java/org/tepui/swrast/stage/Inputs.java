package org.tepui.swrast.stage;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Port;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;
import org.tepui.swrast.kernel.Ports;

/** Gives the inputs of a stage their registers, in the order in which they are first read. */
final class Inputs {
  private final Builder builder;
  private final Map<Port, Ports.Register> registers = new LinkedHashMap<>();
  private int floats;
  private int words;

  Inputs(Builder builder) {
    this(builder, 0, 0);
  }

  /** Starts after the registers that the stage's outputs take. */
  Inputs(Builder builder, int floatOutputs, int wordOutputs) {
    this.builder = builder;
    floats = floatOutputs;
    words = wordOutputs;
  }

  Value read(Port port) {
    Ports.Register register = registers.get(port);
    if (register == null) {
      register = Ports.Register.at(port.type(), port.type() == Type.FLOAT ? floats++ : words++);
      registers.put(port, register);
    }
    return builder.input(register);
  }

  /** The inputs that are left after dead code has gone. */
  Map<Port, Ports.Register> usedBy(Program program) {
    Map<Port, Ports.Register> used = new LinkedHashMap<>(registers);
    used.values().retainAll(new HashSet<>(program.inputs()));
    return used;
  }
}
