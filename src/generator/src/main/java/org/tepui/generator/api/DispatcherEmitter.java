package org.tepui.generator.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tepui.generator.api.Topics.Route;
import org.tepui.generator.table.Availability;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Emits the state tracker's entry points. Each has one shape: record the call if a display list is
 * being compiled, pass the gate, check lengths, call the topic, and raise what it throws.
 */
final class DispatcherEmitter {
  /** Topics whose commands are compiled by a second instance, which the list compiler has. */
  private static final Map<String, String> COMPILERS =
      Map.of("VertexCommands", "vertexCommands", "ArrayCommands", "arrayCommands");

  /** Topics that make their own Begin/End check, so that primitives can join those before. */
  private static final Set<String> ADDS_VERTICES = Set.of("VertexCommands", "Immediate");

  /** Lengths that only bound what is written; the topic also heeds the end of the buffer. */
  private static final Set<String> BOUNDS = Set.of("bufSize", "maxLength", "maxCount");

  private final Table table;
  private final Topics topics;
  private final Map<String, Availability> availability = new HashMap<>();
  private final Map<String, String> fields = new TreeMap<>();
  private final Source out =
      Source.java(
          "org.tepui.api.state",
          "static org.tepui.GL.*",
          "static org.tepui.api.spi.Lengths.*",
          "java.nio.*",
          "org.tepui.DebugCallback",
          "org.tepui.api.spi.*",
          "org.tepui.api.state.frame.*",
          "org.tepui.api.state.list.*");

  private DispatcherEmitter(Table table, Topics topics) {
    this.table = table;
    this.topics = topics;
    // A canonical function exists wherever something is lowered to it.
    for (Function function : table.functions()) {
      Availability own = Availability.of(function.features());
      availability.merge(function.name(), own, Availability::or);
      availability.merge(table.canonical(function).name(), own, Availability::or);
    }
  }

  static Source emit(Table table, Topics topics) {
    return new DispatcherEmitter(table, topics).dispatcher();
  }

  private Source dispatcher() {
    out.line("final class Dispatcher implements EntryPoints, Frame.Topics {");
    out.line("private Gate gate;").line("private ListCompiler compiler;");
    for (Function function : table.functions()) {
      Optional<Route> route = topics.route(function);
      if (route.isPresent()) {
        entryPoint(function, route.get());
      } else if (function.lowering() == null) {
        head(function).line("gate.missing(\"%s\");", function.name());
        tail(function);
      } else if (function.parameters().stream().anyMatch(Parameter::isBuffer)) {
        vectorForm(function);
      }
    }
    fields.forEach((topic, field) -> out.line("private %s %s;", topic, field));
    out.line("void connect(Gate gate, ListCompiler compiler) {");
    out.line("this.gate = gate;").line("this.compiler = compiler;").line("}");
    out.line("@Override").line("public <T> T install(T topic) {");
    fields.forEach(
        (topic, field) -> out.line("if (topic instanceof %s it) %s = it;", topic, field));
    return out.line("return topic;").line("}").line("}");
  }

  private void entryPoint(Function function, Route route) {
    String field =
        fields.computeIfAbsent(
            route.topic(),
            topic -> topic.replace("org.tepui.api.state.", "the.").replace('.', '_'));
    head(function);
    if (function.recorded()) {
      String unlessProxy =
          function.name().matches("gl(Compressed)?TexImage.D")
              ? " && !ListCompiler.isProxy(target)"
              : "";
      out.line("if (compiler.isRecording()%s && !record_%s) return;", unlessProxy, function.call());
    }
    Availability since = Objects.requireNonNull(availability.get(function.name()));
    boolean betweenVertices =
        function.legalInBeginEnd() || ADDS_VERTICES.contains(route.simpleName());
    out.line("try {");
    out.line("gate.%s(%d, %d);", betweenVertices ? "pass" : "enter", since.gl(), since.es());
    checkLengths(function, !route.family());
    checkOutputs(function);
    out.line("%s%s.%s;", function.isVoid() ? "" : "return ", field, call(function, route));
    out.line("} catch (GlError | OutOfMemoryError e) {");
    out.line("gate.fail(\"%s\", e);", function.name()).line("}");
    tail(function);
    if (function.recorded()) {
      recorder(function, route);
    }
  }

  /** A variant such as glVertex3fv, whose lowering needs its few values to be there. */
  private void vectorForm(Function function) {
    head(function);
    for (Parameter p : function.parameters()) {
      if (p.isBuffer()) {
        out.line(
            "if (gate.refuses(\"%1$s\", \"%2$s\", %2$s, %3$s)) return;",
            function.name(), p.name(), p.length());
      }
    }
    out.line("EntryPoints.super.%s;", function.call()).line("}");
  }

  /** A method that records a call, and returns whether to execute it as well. */
  private void recorder(Function function, Route route) {
    out.line("private boolean record_%s {", function.signature().replaceFirst("void ", ""));
    out.line("try {");
    checkLengths(function, true);
    String compiler = COMPILERS.get(route.simpleName());
    if (compiler != null) {
      out.line("compiler.%s().%s;", compiler, call(function, route));
    } else if (function.name().equals("glCallLists")) {
      out.line("compiler.addCalls(n, type, lists);");
    } else {
      recordCall(function);
    }
    out.line("} catch (GlError | OutOfMemoryError e) {");
    out.line("compiler.fail(\"%s\", e);", function.name()).line("}");
    out.line("return compiler.executes();").line("}");
  }

  private void recordCall(Function function) {
    List<Parameter> pointers = function.parameters().stream().filter(Parameter::isPointer).toList();
    pointers.forEach(p -> out.line("var %sCopy = %s;", p.name(), copy(p)));
    String call =
        "player.gl().%s(%s)"
            .formatted(
                function.name(), function.join(p -> p.name() + (p.isPointer() ? "Copy" : "")));
    boolean unpacks = pointers.stream().anyMatch(p -> !p.isBuffer());
    out.line(
        "compiler.add(player -> %s);",
        unpacks ? "player.unpacker().withTightUnpack(() -> " + call + ")" : call);
  }

  private static String copy(Parameter pointer) {
    List<String> image = pointer.imageLayout();
    if (pointer.isBuffer()) {
      return "Copies.of(%s, (long) %s)".formatted(pointer.name(), pointer.length());
    } else if (image.isEmpty()) {
      return "compiler.unpacker().capture((long) %s, %s)"
          .formatted(pointer.length(), pointer.name());
    }
    long dimensions = image.subList(0, 3).stream().filter(size -> !size.equals("1")).count();
    return "compiler.unpacker().capture(%d, %s, %s)"
        .formatted(dimensions, String.join(", ", image), pointer.name());
  }

  /** A family's wrapper checks its last argument later, after the errors that GL specifies. */
  private void checkLengths(Function function, boolean lastToo) {
    List<Parameter> parameters = function.parameters();
    for (Parameter p : lastToo ? parameters : parameters.subList(0, parameters.size() - 1)) {
      if ((p.isBuffer() || p.javaType().endsWith("[]"))
          && p.hasComputedLength()
          && !BOUNDS.contains(p.length())) {
        String ifGiven = p.nullable() ? "if (%s != null) ".formatted(p.name()) : "";
        out.line("%1$sChecks.holds(\"%2$s\", %2$s, (long) %3$s);", ifGiven, p.name(), p.length());
      }
    }
  }

  private void checkOutputs(Function function) {
    for (Parameter p : function.parameters()) {
      if (p.isOutput() && (p.isBuffer() || p.javaType().equals("Pointer"))) {
        out.line("Checks.writable(\"%1$s\", %1$s);", p.name());
      }
    }
  }

  private static String call(Function function, Route route) {
    if (!route.family()) {
      return function.call();
    }
    Parameter last = function.parameters().get(function.parameters().size() - 1);
    String wrapped = (last.isOutput() ? "new Results(%s)" : "Values.of(%s)").formatted(last.name());
    return route.method() + "(" + function.join(p -> p.equals(last) ? wrapped : p.name()) + ")";
  }

  private Source head(Function function) {
    return out.line("@Override").line("public %s {", function.signature());
  }

  /** A call that raises an error returns zero, except where zero would be a location. */
  private void tail(Function function) {
    if (function.result().isPointer()) {
      out.line("return null;");
    } else if (function.javaResult().equals("boolean")) {
      out.line("return false;");
    } else if (!function.isVoid()) {
      out.line("return %d;", function.name().endsWith("Location") ? -1 : 0);
    }
    out.line("}");
  }
}
