package org.monami.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Mistakes in what a user asked for, each tied to the key that holds it. */
public final class InputException extends RuntimeException {
  /**
   * One mistake.
   *
   * @param path the keys and list indices that lead to the value, outermost first; may be empty
   * @param message what is wrong and, where known, how to mend it
   */
  public record Problem(List<String> path, String message) {
    /** Keeps a copy of the path. */
    public Problem {
      path = List.copyOf(path);
    }

    @Override
    public String toString() {
      return path.isEmpty() ? message : String.join(".", path) + ": " + message;
    }
  }

  private final List<Problem> problems;

  /** Several mistakes, which the user sees together. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** One mistake, at the given path of keys. */
  public InputException(String message, String... path) {
    this(List.of(new Problem(List.of(path), message)));
  }

  /** The mistakes, in the order in which they were found. */
  public List<Problem> problems() {
    return problems;
  }

  /** The same mistakes, seen from further out: {@code keys} go in front of every path. */
  public InputException under(String... keys) {
    List<Problem> moved = new ArrayList<>();
    for (Problem problem : problems) {
      List<String> path = new ArrayList<>(List.of(keys));
      path.addAll(problem.path());
      moved.add(new Problem(path, problem.message()));
    }
    return new InputException(moved);
  }
}
