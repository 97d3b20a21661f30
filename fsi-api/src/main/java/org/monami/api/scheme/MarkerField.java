package org.monami.api.scheme;

/**
 * A vector at each marker, in the global frame. It belongs to the markers and not to their places,
 * so one {@link MarkerSet} may write it and another read it. Reading an empty field is an error.
 */
public interface MarkerField {
  /** this = factor · other. */
  void set(double factor, MarkerField other);

  /** this += factor · other. */
  void add(double factor, MarkerField other);

  /** this = factor · this. */
  void scale(double factor);
}
