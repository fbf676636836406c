package dev.contractum.viz.stream;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Stopped;
import dev.contractum.model.stream.History;
import dev.contractum.model.stream.Moment;
import dev.contractum.model.stream.Step;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.scene.Box;
import dev.contractum.viz.scene.Drawing;
import dev.contractum.viz.scene.Face;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import dev.contractum.viz.scene.Rect;
import dev.contractum.viz.scene.Scene;
import dev.contractum.viz.scene.Text;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The growth of a network as a series of pictures, which any thread can write as a GIF. */
public final class Film {
  /** A longer growth is shown a term, or several terms, at a time. */
  private static final int MOST_SHOTS = 100;

  private static final int WIDTH = 900;
  private static final int HEIGHT = 640;
  private static final int HEADER = 52;
  private static final double MOST_ZOOM = 1.2;
  private static final int MOVING_FRAMES = 6;
  private static final int LIGHT_UP_MILLIS = 400;
  private static final int MOVING_MILLIS = 70;
  private static final int REST_MILLIS = 900;
  private static final int END_MILLIS = 3000;

  /** The step is the one transform that leads to this picture from the one before, if one does. */
  private record Shot(Picture picture, @Nullable Step step, String caption, String progress) {}

  private final List<Shot> shots = new ArrayList<>();

  /** Takes the pictures from the start of a history to a position, on the engine's thread. */
  public Film(History history, int end) {
    int previous = -2;
    for (int position : positions(history, end)) {
      Moment moment = history.at(position);
      boolean single = position == previous + 1;
      int terms = moment.terms().size();
      shots.add(
          new Shot(
              Picture.of(moment, Folds.ANIMATION),
              single ? moment.last() : null,
              single || position == 0
                  ? moment.caption()
                  : "%,d transforms later: %s".formatted(position - previous, moment.caption()),
              "transform %,d · %,d %s".formatted(position, terms, terms == 1 ? "term" : "terms")));
      previous = position;
    }
  }

  private static Set<Integer> positions(History history, int end) {
    Set<Integer> positions = new TreeSet<>(List.of(0, end));
    int terms = history.at(end).terms().size();
    for (int shot = 1; shot <= MOST_SHOTS; shot++) {
      positions.add(
          end <= MOST_SHOTS
              ? Math.min(shot, end)
              : history.positionOfTerm((int) ((long) terms * shot / MOST_SHOTS)));
    }
    return positions;
  }

  public void write(Palette palette, Path file) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          try (GifWriter gif = new GifWriter(out, palette)) {
            for (int i = 0; i < shots.size(); i++) {
              writeShot(i, palette, gif);
            }
          }
        });
  }

  private void writeShot(int index, Palette palette, GifWriter gif) throws IOException {
    Stopped.check();
    Shot shot = shots.get(index);
    BufferedImage header = header(shot, palette);
    if (index > 0) {
      Step step = shot.step();
      Transition transition =
          new Transition(
              shots.get(index - 1).picture(), shot.picture(), step == null ? null : step.subject());
      double start = step == null ? 0 : Transition.PAUSE;
      for (int i = step == null ? 1 : 0; i < MOVING_FRAMES; i++) {
        Scene scene = transition.at(start + (1 - start) * i / MOVING_FRAMES, null);
        gif.add(frame(header, scene, palette), i == 0 ? LIGHT_UP_MILLIS : MOVING_MILLIS);
      }
    }
    int rest = index == shots.size() - 1 ? END_MILLIS : REST_MILLIS;
    gif.add(frame(header, shot.picture().scene(null), palette), rest);
  }

  private static BufferedImage header(Shot shot, Palette palette) {
    Rect area = new Rect(0, 0, WIDTH, HEADER);
    Drawing drawing = new Drawing();
    drawing.add(Box.filled(area, 0, Ink.SURFACE));
    double size = Math.min(15, (WIDTH - 28) / Face.SANS.width(shot.caption(), 1));
    drawing.add(Text.from(14, 18, shot.caption(), Face.SANS, size, Ink.TEXT));
    drawing.add(Text.from(14, 39, shot.progress(), Face.SANS, 11, Ink.MUTED));
    drawing.add(Box.filled(Rect.around(WIDTH - 226, 39, 14, 10), 3, Ink.CONTRACTUM));
    drawing.add(Text.from(WIDTH - 214, 39, "just made", Face.SANS, 11, Ink.MUTED));
    drawing.add(Box.filled(Rect.around(WIDTH - 128, 39, 14, 10), 3, Ink.REDEX));
    drawing.add(Text.from(WIDTH - 116, 39, "to be rewritten", Face.SANS, 11, Ink.MUTED));
    return new Exporter(palette, 1).image(drawing, area);
  }

  private static BufferedImage frame(BufferedImage header, Scene scene, Palette palette) {
    Rect area = view(scene.bounds(), WIDTH, HEIGHT - HEADER);
    BufferedImage frame = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = frame.createGraphics();
    graphics.drawImage(header, 0, 0, null);
    graphics.drawImage(
        new Exporter(palette, WIDTH / area.width()).image(scene, area), 0, HEADER, null);
    graphics.dispose();
    return frame;
  }

  /**
   * The part of the plane that a view of this size shows of a picture. The root stays at the top,
   * and in the middle while there is room, so that the eye has something that does not move.
   */
  public static Rect view(Rect bounds, double width, double height) {
    double zoom = Math.min(MOST_ZOOM, Math.min(width / bounds.width(), height / bounds.height()));
    double span = width / zoom;
    double left = Math.min(bounds.x(), Math.max(bounds.right() - span, -span / 2));
    return new Rect(left, bounds.y(), span, height / zoom);
  }
}
