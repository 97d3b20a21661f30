package org.monami.studies.internal.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reduces a picture to the 256 colours of a GIF. The JDK's own reduction turns white into grey and
 * cuts a colour ramp into a few bands.
 */
final class MedianCut {
  private static final int COLOURS = 256;

  /** A colour, with the number of pixels that have it. */
  private record Shade(int rgb, int pixels) {
    int channel(int c) {
      return (rgb >> (8 * c)) & 0xff;
    }

    /** The root keeps the background from taking all colours. */
    double weight() {
      return Math.sqrt(pixels);
    }
  }

  /** Shades that get one colour, with the channel in which they differ most, and its variance. */
  private record Box(List<Shade> shades, int channel, double mean, double spread) {
    static Box of(List<Shade> shades) {
      double weight = shades.stream().mapToDouble(Shade::weight).sum();
      return IntStream.range(0, 3)
          .mapToObj(c -> {
            double mean =
                shades.stream().mapToDouble(one -> one.weight() * one.channel(c)).sum() / weight;
            double spread =
                shades.stream()
                    .mapToDouble(one -> one.weight() * Math.pow(one.channel(c) - mean, 2))
                    .sum();
            return new Box(shades, c, mean, shades.size() > 1 ? spread : 0);
          })
          .max(Comparator.comparingDouble(Box::spread))
          .orElseThrow();
    }
  }

  private MedianCut() {}

  static BufferedImage reduce(BufferedImage picture) {
    int width = picture.getWidth();
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    Map<Integer, Integer> counts = new HashMap<>();
    for (int rgb : pixels) {
      counts.merge(rgb, 1, Integer::sum);
    }
    PriorityQueue<Box> boxes =
        new PriorityQueue<>(Comparator.comparingDouble(Box::spread).reversed());
    boxes.add(
        Box.of(
            counts.entrySet().stream()
                .map(one -> new Shade(one.getKey(), one.getValue()))
                .toList()));
    while (boxes.size() < COLOURS && boxes.element().spread() > 0) {
      Box widest = boxes.remove();
      widest.shades().stream()
          .collect(Collectors.partitioningBy(one -> one.channel(widest.channel()) > widest.mean()))
          .values()
          .forEach(half -> boxes.add(Box.of(half)));
    }

    // Each box takes its commonest shade, so that an even area keeps its colour from frame to
    // frame.
    int[] palette = new int[COLOURS];
    Map<Integer, Byte> indices = new HashMap<>();
    for (int index = 0; !boxes.isEmpty(); index++) {
      List<Shade> shades = boxes.remove().shades();
      palette[index] = Collections.max(shades, Comparator.comparingInt(Shade::pixels)).rgb();
      for (Shade shade : shades) {
        indices.put(shade.rgb(), (byte) index);
      }
    }
    IndexColorModel model =
        new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage reduced =
        new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] bytes = ((DataBufferByte) reduced.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      bytes[i] = indices.getOrDefault(pixels[i], (byte) 0);
    }
    return reduced;
  }
}
