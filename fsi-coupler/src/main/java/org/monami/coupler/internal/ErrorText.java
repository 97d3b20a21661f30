package org.monami.coupler.internal;

import java.util.Locale;
import org.monami.api.Vec3;

/** Pieces of the messages that say where something went wrong. */
public final class ErrorText {
  private ErrorText() {}

  /** An exception and the line that threw it, which is what a plug-in's author needs. */
  public static String describe(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getModuleName() == null) {
        return thrown + " at " + frame;
      }
    }
    return thrown.toString();
  }

  public static String point(Vec3 point) {
    return "(%s, %s, %s) m".formatted(number(point.x()), number(point.y()), number(point.z()));
  }

  public static String number(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.4g", value);
  }
}
