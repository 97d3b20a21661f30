package org.monami.numerics.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.Vec3;

/**
 * Tells a user what was made of a geometry file.
 *
 * @param read its format, and how much it holds
 * @param kind such as "closed" or "open"
 * @param bounds once it is scaled, in m
 */
public record GeometryText(
    Path file, String read, String kind, AxisAlignedBox bounds, int dimensions) {
  private static final int DIGITS = 5;
  private static final List<String> MEASURES =
      List.of("length %s m", "area %s m^2", "volume %s m^3");

  /** Two lines, with a length, an area or a volume for a {@code power} of 1, 2 or 3. */
  public String with(int power, double measure, Vec3 centroid) {
    return "%s: %s\n%s, %s m, %s, centroid (%s) m"
        .formatted(
            file.getFileName(),
            read,
            kind,
            coordinates(bounds.extent(), " x "),
            MEASURES
                .get(power - 1)
                .formatted(plain(new BigDecimal(measure).round(new MathContext(DIGITS)))),
            coordinates(centroid, ", "));
  }

  /** To a fixed share of the size, so that round-off shows as 0. */
  private String coordinates(Vec3 vector, String separator) {
    int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(bounds.size()));
    return IntStream.range(0, dimensions)
        .mapToObj(
            a -> plain(new BigDecimal(vector.get(a)).setScale(decimals, RoundingMode.HALF_EVEN)))
        .collect(Collectors.joining(separator));
  }

  private static String plain(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return bare.scale() < 0 ? bare.toPlainString() : bare.toString().replace('E', 'e');
  }
}
