package dev.contractum.viz.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Concat;
import dev.contractum.model.stream.Delay;
import dev.contractum.model.stream.History;
import dev.contractum.model.stream.Kleene;
import dev.contractum.model.stream.Moment;
import dev.contractum.model.stream.Network;
import dev.contractum.model.stream.Relay;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.scene.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkPictureTest {
  @TempDir Path folder;

  private static CStream nestedLists() {
    CStream[] self = new CStream[1];
    CStream atoms = CStream.enumerated(1, List.of(1L, "<a & \"b\">"));
    self[0] = new Relay(new Concat(atoms, new Kleene(Delay.mention("self", null, () -> self[0]))));
    return self[0];
  }

  @Test
  void everyPictureIsSmallShowsTheActionAndHasNoOverlap() {
    History history = new History(nestedLists());
    for (int position = 0; position < 4000; position += position < 200 ? 1 : 23) {
      Moment moment = history.at(position);
      Picture picture = Picture.of(moment, Folds.ANIMATION);
      List<Item> items = List.copyOf(picture.items());
      assertTrue(items.size() < 50, position + ": " + items.size());
      assertNotNull(picture.itemOf(moment.next().subject()), "subject at " + position);
      if (position > 0 && moment.last().result() != CStream.EMPTY) {
        assertNotNull(picture.itemOf(moment.last().result()), "result at " + position);
      }
      for (int i = 0; i < items.size(); i++) {
        for (int j = 0; j < i; j++) {
          assertFalse(items.get(i).box().intersects(items.get(j).box()), "overlap at " + position);
        }
      }
    }
  }

  @Test
  void everyFoldOpens() {
    History history = new History(nestedLists());
    Moment moment = history.at(history.positionOfTerm(60));
    Picture picture = Picture.of(moment, Folds.ANIMATION);
    List<Item> folded = picture.items().stream().filter(item -> !item.opens().isEmpty()).toList();
    assertTrue(folded.size() > 2);
    for (Item item : folded) {
      assertEquals(item, picture.itemAt(item.box().centreX(), item.box().centreY()));
      Picture opened = Picture.of(moment, Folds.ANIMATION.opening(item.opens()));
      assertEquals(List.of(), opened.itemOf(item.node()).opens());
    }
  }

  @Test
  void termsStayTextInEveryFormat() throws IOException {
    Network network = Network.of(nestedLists());
    for (String ending : NetworkFiles.ENDINGS) {
      NetworkFiles.write(network, Folds.PAGE, Exporter.DEFAULT, folder.resolve("n." + ending));
    }
    assertTrue(Files.readString(folder.resolve("n.svg")).contains("&lt;a &amp;"));
    assertTrue(Files.readString(folder.resolve("n.dot")).contains("{1}\\\"<a &amp; \\\\\\\"b"));
    assertTrue(Files.readString(folder.resolve("n.txt")).contains("<KLEENE <RELAY <DELAY self>>>"));
    assertTrue(ImageIO.read(folder.resolve("n.png").toFile()).getHeight() > 400);
  }

  @Test
  void aFilmHasMovingFramesForEachTransform() throws IOException {
    Path file = folder.resolve("growth.gif");
    new Film(new History(nestedLists()), 2).write(Palette.LIGHT, file);
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertEquals(15, reader.getNumImages(true));
      assertFalse(Arrays.equals(pixels(reader, 3), pixels(reader, 4)));
      // Viewers slow a delay below two hundredths of a second to a tenth, and repeat only if told.
      assertEquals("90", attribute(reader, 0, "GraphicControlExtension", "delayTime"));
      assertEquals("7", attribute(reader, 3, "GraphicControlExtension", "delayTime"));
      assertEquals("NETSCAPE", attribute(reader, 0, "ApplicationExtension", "applicationID"));
    }
  }

  private static int[] pixels(ImageReader reader, int frame) throws IOException {
    return reader.read(frame).getRGB(0, 0, 900, 640, null, 0, 900);
  }

  private static String attribute(ImageReader reader, int frame, String block, String name)
      throws IOException {
    var blocks =
        (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
    return ((IIOMetadataNode) blocks.getElementsByTagName(block).item(0)).getAttribute(name);
  }
}
