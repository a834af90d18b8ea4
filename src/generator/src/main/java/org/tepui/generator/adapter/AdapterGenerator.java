package org.tepui.generator.adapter;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tepui.generator.table.Source;
import org.tepui.generator.table.Table;

/**
 * Writes {@code Delegation}, an abstract class that implements each method of an engine's GL
 * interfaces that {@link Translation} can. The compiler then holds a subclass to the rest.
 */
public final class AdapterGenerator {
  private AdapterGenerator() {}

  /** Takes the folder of the table, the output folder, the package, and the interfaces' names. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Table table = Table.read(Path.of(args[0]));
    String packageName = args[2];
    List<String> interfaces = List.of(args).subList(3, args.length);

    Map<String, Method> methods = new TreeMap<>(); // Reflection has no stable order.
    for (String name : interfaces) {
      for (Method method : Class.forName(name).getMethods()) {
        if (Modifier.isAbstract(method.getModifiers())) {
          methods.put(head(method), method);
        }
      }
    }

    Source java = Source.java(packageName);
    java.line("abstract class Delegation implements %s {", String.join(", ", interfaces));
    java.line("final org.tepui.GL gl;").line("");
    java.line("Delegation(org.tepui.GL gl) {").line("this.gl = gl;").line("}");
    methods.forEach(
        (head, method) ->
            Translation.of(method, table)
                .ifPresent(
                    body -> java.line("").line("@Override").line(head).line(body).line("}")));
    java.line("}").write(Path.of(args[1], packageName.replace('.', '/'), "Delegation.java"));
  }

  private static String head(Method method) {
    Class<?>[] types = method.getParameterTypes();
    String parameters =
        IntStream.range(0, types.length)
            .mapToObj(i -> types[i].getTypeName() + " p" + i)
            .collect(joining(", "));
    return "public %s %s(%s) {"
        .formatted(method.getReturnType().getTypeName(), method.getName(), parameters);
  }
}
