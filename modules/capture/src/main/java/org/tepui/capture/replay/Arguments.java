package org.tepui.capture.replay;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.DebugCallback;
import org.tepui.api.spi.Pointer;
import org.tepui.capture.format.Address;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Elements;
import org.tepui.capture.format.Parameter;
import org.tepui.capture.format.Type;

/** Turns the recorded values of a call into the buffers and pointers that GL takes. */
final class Arguments {
  /**
   * Elements beyond an output's limit. The system's GL knows no limits, and may answer at length.
   */
  private static final int SPARE = 256;

  /** C programs give any large number for "enough", and nothing reads what a replay is told. */
  private static final int MOST_ROOM = 1 << 16;

  /** The parameters that tell GL how much room an output has. */
  private static final Set<String> ROOMS =
      Set.of("bufSize", "maxLength", "maxCount", "count", "size");

  private static final DebugCallback DEAF = (source, type, id, severity, text) -> {};

  private Arguments() {}

  /** One for each of the call's values, with the recorded names still in them. */
  static @Nullable Object[] of(Call call, Blocks blocks) {
    List<Parameter> parameters = call.function().values();
    @Nullable Object[] arguments = new Object[parameters.size()];
    boolean shortened = false;
    for (int i = 0; i < arguments.length; i++) {
      Object value = call.values()[i];
      if (value instanceof Elements output && output.room() > Math.max(MOST_ROOM, output.count())) {
        value = new Elements(output.type(), Math.max(MOST_ROOM, output.count()), output.bytes());
        shortened = true;
      }
      arguments[i] = argument(call, parameters.get(i), value, blocks);
    }
    for (int i = 0; shortened && i < arguments.length; i++) {
      if (arguments[i] instanceof Integer room && ROOMS.contains(parameters.get(i).name())) {
        arguments[i] = Math.min(room, MOST_ROOM);
      }
    }
    return arguments;
  }

  private static @Nullable Object argument(
      Call call, Parameter parameter, @Nullable Object value, Blocks blocks) {
    boolean output = parameter.role() == Parameter.Role.OUTPUT;
    if (value instanceof Elements elements) {
      return output ? elements.blank(SPARE) : elements.toBuffer();
    } else if (value instanceof Address address) {
      return blocks.pointer(address, call, output);
    } else if (value instanceof Address[] addresses) {
      Pointer[] pointers = new Pointer[addresses.length];
      for (int i = 0; !output && i < pointers.length; i++) {
        pointers[i] = blocks.pointer(addresses[i], call, false);
      }
      return pointers;
    } else if (parameter.type() == Type.CALLBACK) {
      return Boolean.TRUE.equals(value) ? DEAF : null;
    }
    return value;
  }
}
