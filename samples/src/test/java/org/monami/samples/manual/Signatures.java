package org.monami.samples.manual;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other people's code can see of ours, a line for each type and member. */
final class Signatures {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private Signatures() {}

  static Stream<String> lines() {
    return types()
        .flatMap(Signatures::of)
        .map(line -> line.replaceAll("\\bjava\\.(\\w+\\.)+|org\\.monami\\.", ""));
  }

  private static Stream<Class<?>> types() {
    return Checkout.inModules("src/main/java", ".java").stream()
        .map(Path::toString)
        .map(
            file -> file.replace(File.separatorChar, '.').replaceAll(".*src.main.java.|.java$", ""))
        .filter(name -> !name.matches(".*(\\.internal\\.|\\.samples\\.|package-info).*"))
        .flatMap(name -> withNested(load(name)));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Signatures.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  private static Stream<Class<?>> withNested(Class<?> type) {
    return visible(type.getModifiers())
        ? Stream.concat(
            Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(Signatures::withNested))
        : Stream.empty();
  }

  private static Stream<String> of(Class<?> type) {
    String name = "java " + type.getName();
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(parent -> !parent.matches("java.lang.(Object|Record|Enum).*"))
            .map(parent -> name + " is " + parent);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !OF_EVERY_OBJECT.contains(member.getName()))
            .map(member -> name + " " + describe(member));
    return Stream.of(Stream.of(name + ": " + kind(type)), supertypes, members).flatMap(s -> s);
  }

  /**
   * With all that an implementation must define, since one more such method would break it. Only
   * Monami implements the interfaces of the coupler and of MPI, and those that a scheme is handed.
   */
  private static String kind(Class<?> type) {
    boolean open =
        !type.isSealed()
            && !type.getName()
                .matches("org.monami.(coupler|mpi|api.scheme.(ImmersedBoundary|Marker)).*");
    List<String> duties =
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isAbstract(method.getModifiers()) && open)
            .map(Method::getName)
            .distinct()
            .sorted()
            .toList();
    String words = type.toGenericString().replace(" " + type.getName(), "");
    return duties.isEmpty() ? words : words + ", to implement " + duties;
  }

  private static String describe(Member member) {
    String marks =
        Modifier.toString(
            member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED | Modifier.FINAL));
    String text =
        switch (member) {
          case Field field -> field.getName() + ": " + field.getGenericType().getTypeName();
          case Method method ->
              method.getName()
                  + parameters(method)
                  + ": "
                  + method.getGenericReturnType().getTypeName();
          default -> "new" + parameters((Constructor<?>) member);
        };
    return marks.isEmpty() ? text : text + ", " + marks;
  }

  private static String parameters(Executable code) {
    String thrown =
        code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getExceptionTypes());
    return "(" + names(code.getGenericParameterTypes()) + ")" + thrown;
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
