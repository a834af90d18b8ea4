package org.tepui.system.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtField;

/** What users may program against. */
public final class PublicApi {
  public static final List<String> PACKAGES =
      List.of("org.tepui", "org.tepui.junit", "org.tepui.jogl", "org.tepui.gdx", "org.tepui.jme");

  /** The artifacts that hold those packages. */
  static final String ARTIFACTS = "tepui-(api|junit|jogl-dropin|gdx|jme)";

  /** Types that users do not implement, and that may therefore gain methods. */
  private static final Set<String> MAY_GROW =
      Set.of(
          "org.tepui.PixelEvent",
          "org.tepui.PixelEvent$Values",
          "org.tepui.PixelHistory",
          "org.tepui.junit.WithContext");

  private static final Set<JApiCompatibilityChangeType> GROWTH =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS);

  private PublicApi() {}

  /** The changes that would break a program's source or its class files, as japicmp finds them. */
  static List<String> breaks(List<Path> before, List<Path> after) {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    // Each side finds its own internal classes, which may since have been renamed.
    options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(withLibraries(before));
    options.setNewClassPath(withLibraries(after));
    for (String name : PACKAGES) {
      options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
    }
    List<String> found = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(of(before), of(after))) {
      note(type, "", List.of(type), found);
      note(type, " superclass", List.of(type.getSuperclass()), found);
      type.getInterfaces()
          .forEach(i -> note(type, " as " + i.getFullyQualifiedName(), List.of(i), found));
      note(type, " constructor", type.getConstructors(), found);
      type.getMethods().forEach(m -> note(type, "." + m.getName(), List.of(m), found));
      for (JApiField field : type.getFields()) {
        note(type, "." + field.getName(), List.of(field), found);
        if (hasAnotherValue(field)) {
          found.add(type.getFullyQualifiedName() + "." + field.getName() + ": VALUE_CHANGED");
        }
      }
    }
    return found;
  }

  /** Programs are compiled with a constant's value, which japicmp itself does not compare. */
  private static boolean hasAnotherValue(JApiField field) {
    Optional<Object> before = field.getOldFieldOptional().map(CtField::getConstantValue);
    return before.isPresent()
        && field.getNewFieldOptional().isPresent()
        && !before.equals(field.getNewFieldOptional().map(CtField::getConstantValue));
  }

  private static void note(
      JApiClass type, String member, List<? extends JApiCompatibility> parts, List<String> found) {
    String name = type.getFullyQualifiedName();
    parts.stream()
        .flatMap(part -> part.getCompatibilityChanges().stream())
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> change.getType())
        .filter(kind -> !(MAY_GROW.contains(name) && GROWTH.contains(kind)))
        .forEach(kind -> found.add(name + member + ": " + kind));
  }

  private static List<String> withLibraries(List<Path> jars) {
    return Stream.concat(jars.stream(), Jars.named(".*").stream()).map(Path::toString).toList();
  }

  private static List<JApiCmpArchive> of(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
  }
}
