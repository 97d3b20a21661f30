package org.monami.studies.internal.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** An animated GIF that repeats without end. */
final class GifFile implements AutoCloseable {
  /** In hundredths of a second. Viewers show a frame with a shorter delay far too long. */
  private static final int SHORTEST_DELAY = 2;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private double seconds;
  private long hundredths;

  GifFile(Path file) throws IOException {
    out = new FileImageOutputStream(file.toFile());
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  /** Adds a frame that is shown for {@code duration} s. Rounding errors do not add up. */
  void add(BufferedImage frame, double duration) throws IOException {
    BufferedImage picture = MedianCut.reduce(frame);
    seconds += duration;
    long delay = Math.max(SHORTEST_DELAY, Math.round(100 * seconds) - hundredths);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(picture), null);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = new IIOMetadataNode(format);
    child(
        root,
        "GraphicControlExtension",
        Map.of(
            "delayTime",
            Long.toString(delay),
            "disposalMethod",
            "none",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "FALSE",
            "transparentColorIndex",
            "0"));
    if (hundredths == 0) {
      IIOMetadataNode extensions = child(root, "ApplicationExtensions", Map.of());
      child(
              extensions,
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(format, root);
    writer.writeToSequence(new IIOImage(picture, null, metadata), null);
    hundredths += delay;
  }

  private static IIOMetadataNode child(
      IIOMetadataNode parent, String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    parent.appendChild(node);
    return node;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
