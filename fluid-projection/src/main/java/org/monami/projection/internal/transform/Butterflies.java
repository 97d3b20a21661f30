package org.monami.projection.internal.transform;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Short discrete Fourier transforms, in place: X_q = Σ_p x_p exp(−2πi·pq/radix). Each method does
 * one for every entry of {@code starts}, on the slots {@code start + p·step} of {@code w}.
 */
final class Butterflies {
  private static final double SIN_THIRD = Math.sqrt(3) / 2;
  private static final double COS_FIFTH = StrictMath.cos(2 * Math.PI / 5);
  private static final double SIN_FIFTH = StrictMath.sin(2 * Math.PI / 5);
  private static final double COS_TWO_FIFTHS = StrictMath.cos(4 * Math.PI / 5);
  private static final double SIN_TWO_FIFTHS = StrictMath.sin(4 * Math.PI / 5);
  private static final double SIN_EIGHTH = Math.sqrt(0.5);

  private static final double[] COS_SEVENTHS = sevenths(StrictMath::cos);
  private static final double[] SIN_SEVENTHS = sevenths(StrictMath::sin);

  private Butterflies() {}

  private static double[] sevenths(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, 9)
        .mapToDouble(n -> function.applyAsDouble(2 * Math.PI * n / 7))
        .toArray();
  }

  static void radix2(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int b = a + step;
      var ar = fromArray(SPECIES, w, a);
      var ai = fromArray(SPECIES, w, a + LANES);
      var br = fromArray(SPECIES, w, b);
      var bi = fromArray(SPECIES, w, b + LANES);
      ar.add(br).intoArray(w, a);
      ai.add(bi).intoArray(w, a + LANES);
      ar.sub(br).intoArray(w, b);
      ai.sub(bi).intoArray(w, b + LANES);
    }
  }

  static void radix3(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int b = a + step;
      int c = b + step;
      var r0 = fromArray(SPECIES, w, a);
      var i0 = fromArray(SPECIES, w, a + LANES);
      var r1 = fromArray(SPECIES, w, b);
      var i1 = fromArray(SPECIES, w, b + LANES);
      var r2 = fromArray(SPECIES, w, c);
      var i2 = fromArray(SPECIES, w, c + LANES);
      var sr = r1.add(r2);
      var si = i1.add(i2);
      var dr = r1.sub(r2).mul(SIN_THIRD);
      var di = i1.sub(i2).mul(SIN_THIRD);
      var mr = r0.sub(sr.mul(0.5));
      var mi = i0.sub(si.mul(0.5));
      r0.add(sr).intoArray(w, a);
      i0.add(si).intoArray(w, a + LANES);
      mr.add(di).intoArray(w, b);
      mi.sub(dr).intoArray(w, b + LANES);
      mr.sub(di).intoArray(w, c);
      mi.add(dr).intoArray(w, c + LANES);
    }
  }

  static void radix4(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int b = a + step;
      int c = b + step;
      int d = c + step;
      var r0 = fromArray(SPECIES, w, a);
      var r2 = fromArray(SPECIES, w, c);
      var i0 = fromArray(SPECIES, w, a + LANES);
      var i2 = fromArray(SPECIES, w, c + LANES);
      var r1 = fromArray(SPECIES, w, b);
      var r3 = fromArray(SPECIES, w, d);
      var i1 = fromArray(SPECIES, w, b + LANES);
      var i3 = fromArray(SPECIES, w, d + LANES);
      var sr0 = r0.add(r2);
      var si0 = i0.add(i2);
      var dr0 = r0.sub(r2);
      var di0 = i0.sub(i2);
      var sr1 = r1.add(r3);
      var si1 = i1.add(i3);
      var dr1 = r1.sub(r3);
      var di1 = i1.sub(i3);
      sr0.add(sr1).intoArray(w, a);
      si0.add(si1).intoArray(w, a + LANES);
      dr0.add(di1).intoArray(w, b);
      di0.sub(dr1).intoArray(w, b + LANES);
      sr0.sub(sr1).intoArray(w, c);
      si0.sub(si1).intoArray(w, c + LANES);
      dr0.sub(di1).intoArray(w, d);
      di0.add(dr1).intoArray(w, d + LANES);
    }
  }

  static void radix5(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int b = a + step;
      int c = b + step;
      int d = c + step;
      int e = d + step;
      var r1 = fromArray(SPECIES, w, b);
      var r4 = fromArray(SPECIES, w, e);
      var r2 = fromArray(SPECIES, w, c);
      var r3 = fromArray(SPECIES, w, d);
      var i1 = fromArray(SPECIES, w, b + LANES);
      var i4 = fromArray(SPECIES, w, e + LANES);
      var i2 = fromArray(SPECIES, w, c + LANES);
      var i3 = fromArray(SPECIES, w, d + LANES);
      var r0 = fromArray(SPECIES, w, a);
      var i0 = fromArray(SPECIES, w, a + LANES);
      var sr1 = r1.add(r4);
      var sr2 = r2.add(r3);
      var si1 = i1.add(i4);
      var si2 = i2.add(i3);
      var dr1 = r1.sub(r4);
      var dr2 = r2.sub(r3);
      var di1 = i1.sub(i4);
      var di2 = i2.sub(i3);
      r0.add(sr1).add(sr2).intoArray(w, a);
      i0.add(si1).add(si2).intoArray(w, a + LANES);
      var er1 = r0.add(sr1.mul(COS_FIFTH)).add(sr2.mul(COS_TWO_FIFTHS));
      var oi1 = di1.mul(SIN_FIFTH).add(di2.mul(SIN_TWO_FIFTHS));
      var ei1 = i0.add(si1.mul(COS_FIFTH)).add(si2.mul(COS_TWO_FIFTHS));
      var or1 = dr1.mul(SIN_FIFTH).add(dr2.mul(SIN_TWO_FIFTHS));
      er1.add(oi1).intoArray(w, b);
      ei1.sub(or1).intoArray(w, b + LANES);
      er1.sub(oi1).intoArray(w, e);
      ei1.add(or1).intoArray(w, e + LANES);
      var er2 = r0.add(sr1.mul(COS_TWO_FIFTHS)).add(sr2.mul(COS_FIFTH));
      var oi2 = di1.mul(SIN_TWO_FIFTHS).sub(di2.mul(SIN_FIFTH));
      var ei2 = i0.add(si1.mul(COS_TWO_FIFTHS)).add(si2.mul(COS_FIFTH));
      var or2 = dr1.mul(SIN_TWO_FIFTHS).sub(dr2.mul(SIN_FIFTH));
      er2.add(oi2).intoArray(w, c);
      ei2.sub(or2).intoArray(w, c + LANES);
      er2.sub(oi2).intoArray(w, d);
      ei2.add(or2).intoArray(w, d + LANES);
    }
  }

  /** Takes 0.4 of the time of {@link OddButterflies}. X_{±q} is written for q = 1, 2, 3 in turn. */
  static void radix7(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int i = a + LANES;
      var r0 = fromArray(SPECIES, w, a);
      var i0 = fromArray(SPECIES, w, i);
      var sr1 = fromArray(SPECIES, w, a + step).add(fromArray(SPECIES, w, a + 6 * step));
      var dr1 = fromArray(SPECIES, w, a + step).sub(fromArray(SPECIES, w, a + 6 * step));
      var si1 = fromArray(SPECIES, w, i + step).add(fromArray(SPECIES, w, i + 6 * step));
      var di1 = fromArray(SPECIES, w, i + step).sub(fromArray(SPECIES, w, i + 6 * step));
      var sr2 = fromArray(SPECIES, w, a + 2 * step).add(fromArray(SPECIES, w, a + 5 * step));
      var dr2 = fromArray(SPECIES, w, a + 2 * step).sub(fromArray(SPECIES, w, a + 5 * step));
      var si2 = fromArray(SPECIES, w, i + 2 * step).add(fromArray(SPECIES, w, i + 5 * step));
      var di2 = fromArray(SPECIES, w, i + 2 * step).sub(fromArray(SPECIES, w, i + 5 * step));
      var sr3 = fromArray(SPECIES, w, a + 3 * step).add(fromArray(SPECIES, w, a + 4 * step));
      var dr3 = fromArray(SPECIES, w, a + 3 * step).sub(fromArray(SPECIES, w, a + 4 * step));
      var si3 = fromArray(SPECIES, w, i + 3 * step).add(fromArray(SPECIES, w, i + 4 * step));
      var di3 = fromArray(SPECIES, w, i + 3 * step).sub(fromArray(SPECIES, w, i + 4 * step));
      r0.add(sr1).add(sr2.add(sr3)).intoArray(w, a);
      i0.add(si1).add(si2.add(si3)).intoArray(w, i);
      for (int q = 1; q <= 3; q++) {
        var c1 = broadcast(SPECIES, COS_SEVENTHS[q]);
        var c2 = broadcast(SPECIES, COS_SEVENTHS[2 * q]);
        var c3 = broadcast(SPECIES, COS_SEVENTHS[3 * q]);
        var s1 = broadcast(SPECIES, SIN_SEVENTHS[q]);
        var s2 = broadcast(SPECIES, SIN_SEVENTHS[2 * q]);
        var s3 = broadcast(SPECIES, SIN_SEVENTHS[3 * q]);
        var er = r0.add(sr1.mul(c1)).add(sr2.mul(c2).add(sr3.mul(c3)));
        var oi = di1.mul(s1).add(di2.mul(s2)).add(di3.mul(s3));
        er.add(oi).intoArray(w, a + q * step);
        er.sub(oi).intoArray(w, a + (7 - q) * step);
        var ei = i0.add(si1.mul(c1)).add(si2.mul(c2).add(si3.mul(c3)));
        var or = dr1.mul(s1).add(dr2.mul(s2)).add(dr3.mul(s3));
        ei.sub(or).intoArray(w, i + q * step);
        ei.add(or).intoArray(w, i + (7 - q) * step);
      }
    }
  }

  static void radix8(double[] w, int[] starts, int step) {
    for (int a : starts) {
      int b = a + step;
      int c = b + step;
      int d = c + step;
      int half = 4 * step;
      var r0 = fromArray(SPECIES, w, a);
      var r4 = fromArray(SPECIES, w, a + half);
      var r2 = fromArray(SPECIES, w, c);
      var r6 = fromArray(SPECIES, w, c + half);
      var i0 = fromArray(SPECIES, w, a + LANES);
      var i4 = fromArray(SPECIES, w, a + half + LANES);
      var i2 = fromArray(SPECIES, w, c + LANES);
      var i6 = fromArray(SPECIES, w, c + half + LANES);
      var r1 = fromArray(SPECIES, w, b);
      var r5 = fromArray(SPECIES, w, b + half);
      var r3 = fromArray(SPECIES, w, d);
      var r7 = fromArray(SPECIES, w, d + half);
      var i1 = fromArray(SPECIES, w, b + LANES);
      var i5 = fromArray(SPECIES, w, b + half + LANES);
      var i3 = fromArray(SPECIES, w, d + LANES);
      var i7 = fromArray(SPECIES, w, d + half + LANES);
      // Transforms of length four: e of the even inputs, o of the odd ones. The JIT shares the
      // repeated sums.
      var er0 = r0.add(r4).add(r2.add(r6));
      var ei0 = i0.add(i4).add(i2.add(i6));
      var or0 = r1.add(r5).add(r3.add(r7));
      var oi0 = i1.add(i5).add(i3.add(i7));
      er0.add(or0).intoArray(w, a);
      ei0.add(oi0).intoArray(w, a + LANES);
      er0.sub(or0).intoArray(w, a + half);
      ei0.sub(oi0).intoArray(w, a + half + LANES);
      var er2 = r0.add(r4).sub(r2.add(r6));
      var ei2 = i0.add(i4).sub(i2.add(i6));
      var or2 = r1.add(r5).sub(r3.add(r7));
      var oi2 = i1.add(i5).sub(i3.add(i7));
      er2.add(oi2).intoArray(w, c);
      ei2.sub(or2).intoArray(w, c + LANES);
      er2.sub(oi2).intoArray(w, c + half);
      ei2.add(or2).intoArray(w, c + half + LANES);
      var er1 = r0.sub(r4).add(i2.sub(i6));
      var ei1 = i0.sub(i4).sub(r2.sub(r6));
      var or1 = r1.sub(r5).add(i3.sub(i7));
      var oi1 = i1.sub(i5).sub(r3.sub(r7));
      var tr1 = or1.add(oi1).mul(SIN_EIGHTH);
      var ti1 = oi1.sub(or1).mul(SIN_EIGHTH);
      er1.add(tr1).intoArray(w, b);
      ei1.add(ti1).intoArray(w, b + LANES);
      er1.sub(tr1).intoArray(w, b + half);
      ei1.sub(ti1).intoArray(w, b + half + LANES);
      var er3 = r0.sub(r4).sub(i2.sub(i6));
      var ei3 = i0.sub(i4).add(r2.sub(r6));
      var or3 = r1.sub(r5).sub(i3.sub(i7));
      var oi3 = i1.sub(i5).add(r3.sub(r7));
      var tr3 = oi3.sub(or3).mul(SIN_EIGHTH);
      var ti3 = or3.add(oi3).mul(SIN_EIGHTH);
      er3.add(tr3).intoArray(w, d);
      ei3.sub(ti3).intoArray(w, d + LANES);
      er3.sub(tr3).intoArray(w, d + half);
      ei3.add(ti3).intoArray(w, d + half + LANES);
    }
  }

  /** Multiplies the slot at {@code places[t]} by {@code factors[2t] + i·factors[2t + 1]}. */
  static void rotate(double[] w, int[] places, double[] factors) {
    for (int t = 0; t < places.length; t++) {
      int at = places[t];
      var cos = broadcast(SPECIES, factors[2 * t]);
      var sin = broadcast(SPECIES, factors[2 * t + 1]);
      var re = fromArray(SPECIES, w, at);
      var im = fromArray(SPECIES, w, at + LANES);
      re.mul(cos).sub(im.mul(sin)).intoArray(w, at);
      re.mul(sin).add(im.mul(cos)).intoArray(w, at + LANES);
    }
  }

  /** Copies one slot, two vectors side by side, for each pair of entries of the two tables. */
  static void copy(double[] from, int fromAt, int[] sources, double[] to, int toAt, int[] targets) {
    int count = Math.min(sources.length, targets.length);
    for (int t = 0; t < count; t++) {
      int source = fromAt + sources[t];
      int target = toAt + targets[t];
      fromArray(SPECIES, from, source).intoArray(to, target);
      fromArray(SPECIES, from, source + LANES).intoArray(to, target + LANES);
    }
  }
}
