package dev.contractum.viz.stream;

import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes frames as a GIF that repeats. All frames share one table of colours, the palette's inks
 * faded by degrees into the background; a table chosen for each frame would make them flicker.
 */
final class GifWriter implements Closeable {
  private static final int COLOURS = 256;
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream stream;
  private final int[] colours;
  private final IndexColorModel model;
  private final Map<Integer, Byte> nearest = new HashMap<>();
  private boolean started;

  GifWriter(OutputStream out, Palette palette) throws IOException {
    colours = colours(palette);
    model = new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    stream = new MemoryCacheImageOutputStream(out);
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  private static int[] colours(Palette palette) {
    Set<Integer> colours = new LinkedHashSet<>();
    int background = palette.rgb(Ink.BACKGROUND);
    int degrees = COLOURS / Ink.values().length;
    for (Ink ink : Ink.values()) {
      for (int degree = 1; degree <= degrees; degree++) {
        int blend = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          int from = channel(background, shift);
          blend |= (from + (channel(palette.rgb(ink), shift) - from) * degree / degrees) << shift;
        }
        colours.add(blend);
      }
    }
    return colours.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int channel(int rgb, int shift) {
    return (rgb >> shift) & 0xff;
  }

  /** Adds a frame of {@link BufferedImage#TYPE_INT_RGB}. */
  void add(BufferedImage frame, int millis) throws IOException {
    BufferedImage indexed = index(frame);
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), parameters);
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
    IIOMetadataNode control =
        (IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0);
    control.setAttribute("delayTime", Integer.toString(millis / 10));
    if (!started) {
      root.appendChild(endlessRepeat());
      started = true;
    }
    metadata.setFromTree(FORMAT, root);
    writer.writeToSequence(new IIOImage(indexed, null, metadata), parameters);
    stream.flush();
  }

  private static IIOMetadataNode endlessRepeat() {
    IIOMetadataNode repeat = new IIOMetadataNode("ApplicationExtension");
    repeat.setAttribute("applicationID", "NETSCAPE");
    repeat.setAttribute("authenticationCode", "2.0");
    repeat.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(repeat);
    return extensions;
  }

  private BufferedImage index(BufferedImage frame) {
    BufferedImage indexed =
        new BufferedImage(
            frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    int[] pixels = ((DataBufferInt) frame.getRaster().getDataBuffer()).getData();
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest.computeIfAbsent(pixels[i], this::findNearest);
    }
    return indexed;
  }

  private byte findNearest(int rgb) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < colours.length; i++) {
      int distance = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int difference = channel(rgb, shift) - channel(colours[i], shift);
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return (byte) best;
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
