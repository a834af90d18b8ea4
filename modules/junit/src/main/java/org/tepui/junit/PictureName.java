package org.tepui.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Where a picture goes: relative paths without an extension. Users keep their pictures under these
 * names, so the rules can never change.
 *
 * @param home the folder of the outermost test class
 * @param stored of the stored picture, which the repetitions of a test share
 * @param output of what a failure writes, which no two tests share
 */
record PictureName(String home, String stored, String output) {
  private static final int LONGEST_PART = 80;

  /** Fit for any file system, free of the dots between parts, and not a device of Windows. */
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:con|prn|aux|nul|com\\d|lpt\\d)$)[\\w-]{1," + LONGEST_PART + "}");

  /** In a test's unique id, the number of each invocation of a class or a method. */
  private static final Pattern INVOCATION = Pattern.compile("-template-invocation:#(\\d+)]");

  /** Such as {@code com.acme.SkyTest.AtNight/stars.2}. */
  static PictureName of(ExtensionContext test) {
    List<Class<?>> classes = classes(test);
    String home =
        Arrays.stream(classes.get(0).getName().split("[.$]", -1))
            .map(PictureName::part)
            .collect(Collectors.joining("."));
    var stem = new StringBuilder(home);
    classes.stream()
        .skip(1)
        .forEach(nested -> stem.append('.').append(part(nested.getSimpleName())));
    Method method = test.getRequiredTestMethod();
    stem.append('/').append(part(method, test.getRequiredTestClass()));
    INVOCATION
        .matcher(test.getUniqueId())
        .results()
        .forEach(n -> stem.append('.').append(n.group(1)));

    boolean repeated = AnnotationSupport.isAnnotated(method, RepeatedTest.class);
    String stored = stem.substring(0, repeated ? stem.lastIndexOf(".") : stem.length());
    return new PictureName(home, stored, stem.toString());
  }

  PictureName named(String name) {
    return new PictureName(home, stored + "." + part(name), output + "." + part(name));
  }

  PictureName shared(String name) {
    return new PictureName(home, home + "/shared/" + part(name), output + ".shared." + part(name));
  }

  /** The test's class and those that it is nested in, outermost first. */
  private static List<Class<?>> classes(ExtensionContext test) {
    List<Class<?>> classes = test.getParent().map(PictureName::classes).orElseGet(ArrayList::new);
    test.getTestClass().filter(type -> !classes.contains(type)).ifPresent(classes::add);
    return classes;
  }

  /** Tests with one name are told apart by their parameters. */
  private static String part(Method method, Class<?> testClass) {
    String name = method.getName();
    List<Method> namesakes =
        ReflectionSupport.findMethods(
            testClass,
            other ->
                other.getName().equals(name)
                    && AnnotationSupport.isAnnotated(other, Testable.class),
            HierarchyTraversalMode.TOP_DOWN);
    List<String> parameters =
        Arrays.stream(method.getParameterTypes()).map(Class::getName).toList();
    return namesakes.size() > 1 ? hashed(name, name + parameters) : part(name);
  }

  private static String part(String text) {
    return PLAIN.matcher(text).matches() ? text : hashed(text, text);
  }

  /** What can be kept of a text, and a hash that stands for the rest. */
  private static String hashed(String text, String identity) {
    String kept = text.replaceAll("[^\\w-]+", "_");
    String hash = UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().substring(0, 8);
    return kept.substring(0, Math.min(kept.length(), LONGEST_PART)) + "+" + hash;
  }
}
