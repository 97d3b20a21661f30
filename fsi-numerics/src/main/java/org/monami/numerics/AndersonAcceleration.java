package org.monami.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Speeds up the iteration x ← x + r(x). It remembers how the residual r has answered each update,
 * and picks the next update by least squares. For a linear r that is the GMRES method, and it
 * converges even where the plain iteration would not.
 *
 * @param <V> the type of the vectors
 */
public final class AndersonAcceleration<V> {
  /**
   * Arithmetic on vectors.
   *
   * @param <V> their type
   */
  public interface Space<V> {
    /** target = factor · source. The two may be the same. */
    void set(V target, double factor, V source);

    /** target += factor · source. */
    void add(V target, double factor, V source);

    /** An inner product. */
    double dot(V a, V b);
  }

  /** A new direction with less than this share of a squared norm is not to be trusted. */
  private static final double ROUND_OFF = 1e-10;

  /** An update along known directions that raises r by this factor shows them to be wrong. */
  private static final double GROWTH = 2;

  /** A change of r, and the change of x + r that went with it. */
  private record Secant<V>(V residual, V image) {}

  private final Space<V> space;
  private final double noise;

  /**
   * The first {@link #known} have orthonormal residuals. The next one holds the last residual and
   * update, if there is a last.
   */
  private final List<Secant<V>> secants = new ArrayList<>();

  private final double[] overlaps;
  private int known;
  private boolean hasLast;

  /**
   * Remembers up to {@code depth} updates, in 2 (depth + 1) vectors that it asks for at once.
   *
   * @param noise the relative error of a change in r, as where r comes from another iteration
   */
  public AndersonAcceleration(Space<V> space, Supplier<V> vectors, int depth, double noise) {
    this.noise = noise;
    overlaps = new double[depth];
    this.space = space;
    for (int n = 0; n <= depth; n++) {
      secants.add(new Secant<>(vectors.get(), vectors.get()));
    }
  }

  /** Forgets everything. */
  public void clear() {
    known = 0;
    hasLast = false;
  }

  /** Notes that r has gained a constant. What is known of its slope stays. */
  public void shift() {
    hasLast = false;
  }

  /**
   * Replaces the residual by the update that the caller must add to x.
   *
   * @param relaxation the share of the residual that is taken while nothing is known
   */
  public void turnIntoUpdate(V residual, double relaxation) {
    if (hasLast) {
      learn(residual);
    }
    Secant<V> last = secants.get(known);
    space.set(last.residual, 1, residual);
    for (Secant<V> secant : secants.subList(0, known)) {
      space.add(residual, -space.dot(secant.residual, last.residual), secant.image);
    }
    space.set(residual, known == 0 ? relaxation : 1, residual);
    space.set(last.image, 1, residual);
    hasLast = true;
  }

  /**
   * Turns the last residual and update into a secant, by the modified Gram-Schmidt method. What the
   * old secants fail to predict belongs to the new direction. If there is little of that, it is
   * more likely their own error, and corrects them as in Broyden's method.
   */
  private void learn(V residual) {
    Secant<V> fresh = secants.get(known);
    double before = space.dot(fresh.residual, fresh.residual);
    space.set(fresh.residual, -1, fresh.residual);
    space.add(fresh.residual, 1, residual);
    space.add(fresh.image, 1, fresh.residual);
    double familiar = 0;
    for (int n = 0; n < known; n++) {
      overlaps[n] = space.dot(secants.get(n).residual, fresh.residual);
      familiar += overlaps[n] * overlaps[n];
      space.add(fresh.residual, -overlaps[n], secants.get(n).residual);
      space.add(fresh.image, -overlaps[n], secants.get(n).image);
    }
    double novel = space.dot(fresh.residual, fresh.residual);
    double weight = novel + noise * noise * familiar;
    for (int n = 0; n < known && weight > 0; n++) {
      space.add(secants.get(n).image, noise * noise * overlaps[n] / weight, fresh.image);
    }
    if (novel > ROUND_OFF * familiar) {
      space.set(fresh.residual, 1 / Math.sqrt(novel), fresh.residual);
      space.set(fresh.image, Math.sqrt(novel) / weight, fresh.image);
      // Dropping only the oldest would lose the directions in which the plain iteration diverges.
      known = known + 1 < secants.size() ? known + 1 : 0;
    } else if (space.dot(residual, residual) > GROWTH * GROWTH * before) {
      // Symmetry may leave only a few directions. Once all are known, a wrong secant would stay.
      known = 0;
    }
  }
}
