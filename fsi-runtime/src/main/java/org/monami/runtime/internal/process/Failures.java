package org.monami.runtime.internal.process;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.Plugin;
import org.monami.api.SimulationException;
import org.monami.coupler.Plugins;
import org.monami.runtime.internal.casefile.PluginKind;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.io.NumberText;

/** Tells apart what the user, the disk or an outside plug-in did from a bug of ours. */
public final class Failures {
  public static final int BUG = 1;
  public static final int BAD_INPUT = 2;
  public static final int RUN_FAILED = 3;

  /** What to tell the user, and the exit status. */
  public record Diagnosis(int status, String message) {}

  /** The plug-ins from the user's own jars. */
  private final List<Plugin> external;

  public Failures(Optional<Plugins> plugins) {
    external =
        plugins.stream()
            .flatMap(found -> PluginKind.everyPlugin(found).stream())
            .filter(plugin ->
                !Objects.equals(plugin.getClass().getClassLoader(), Plugin.class.getClassLoader()))
            .toList();
  }

  /** Empty for a bug of ours. */
  private Optional<Diagnosis> explain(Throwable failure) {
    return switch (failure) {
      case InputException e ->
          Optional.of(new Diagnosis(BAD_INPUT, String.valueOf(e.getMessage())));
      case SimulationException e ->
          Optional.of(new Diagnosis(RUN_FAILED, String.valueOf(e.getMessage())));
      case OutOfMemoryError _ -> Optional.of(new Diagnosis(BAD_INPUT, outOfMemory()));
      default ->
          pluginAtFault(failure)
              .map(message -> new Diagnosis(BAD_INPUT, message))
              .or(() -> disk(failure));
    };
  }

  /** As {@link #explain}, and for a bug of ours its stack trace. */
  public Diagnosis diagnose(Throwable failure) {
    return explain(failure)
        .orElseGet(() -> {
          String trace = Throwables.getStackTraceAsString(failure).indent(2);
          return new Diagnosis(
              BUG,
              "this is a bug in Monami; please report it with the case and these lines\n" + trace);
        });
  }

  /** What to tell the user. A bug of ours is thrown on. */
  public String message(Throwable failure) {
    return explain(failure).orElseThrow(() -> new IllegalStateException(failure)).message();
  }

  private static String outOfMemory() {
    return "the case needs more than the %s of memory that this process may take"
        .formatted(NumberText.bytes(Runtime.getRuntime().maxMemory()));
  }

  private static Optional<Diagnosis> disk(Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause instanceof IOException e
        ? Optional.of(
            new Diagnosis(RUN_FAILED, "cannot write the results: " + FileErrors.reason(e)))
        : Optional.empty();
  }

  private Optional<String> pluginAtFault(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        Optional<Plugin> owner = ownerOf(frame.getClassName());
        if (owner.isPresent()) {
          return Optional.of(
              "the plug-in '%s' threw %s at %s".formatted(owner.get().name(), cause, frame));
        }
      }
    }
    // A plug-in that returns null, or lacks a method, fails in our code and names its class.
    return external.stream()
        .filter(plugin -> failure.toString().contains(plugin.getClass().getPackageName() + "."))
        .findFirst()
        .map(plugin -> "the plug-in '%s' failed: %s".formatted(plugin.name(), failure));
  }

  private Optional<Plugin> ownerOf(String className) {
    String outer = className.replaceFirst("\\$.*", "");
    String home = outer.substring(0, Math.max(0, outer.lastIndexOf('.')));
    return external.stream()
        .filter(plugin -> plugin.getClass().getName().replaceFirst("\\$.*", "").equals(outer))
        .findFirst()
        .or(() ->
            external.stream().filter(p -> p.getClass().getPackageName().equals(home)).findFirst());
  }
}
