package dev.contractum.viz.stream;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Kind;
import dev.contractum.model.stream.Network;
import dev.contractum.viz.export.DotWriter;
import dev.contractum.viz.export.ExportFormat;
import dev.contractum.viz.export.Exporter;
import dev.contractum.viz.scene.Ink;
import dev.contractum.viz.scene.Palette;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes a network in the format that a file's ending picks. */
public final class NetworkFiles {
  /** The endings that {@link #write} knows. */
  public static final List<String> ENDINGS = List.of("svg", "png", "pdf", "tex", "dot", "txt");

  private NetworkFiles() {}

  /** The file's ending, in lower case and without the dot. */
  public static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /**
   * Pictures are folded; DOT and text hold every node.
   *
   * @return warnings for the user
   */
  public static List<String> write(Network network, Folds folds, Exporter exporter, Path file)
      throws IOException {
    String text;
    if (ending(file).equals("txt")) {
      text = new Display(network).text() + "\n";
    } else if (ExportFormat.of(file) == ExportFormat.DOT) {
      text = dot(network, exporter.palette());
    } else {
      return exporter.write(Picture.of(network, folds).scene(null), file);
    }
    AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    return List.of();
  }

  private static String dot(Network network, Palette palette) {
    StringBuilder dot = new StringBuilder("digraph network {\n  ordering=out;\n");
    dot.append("  bgcolor=\"%s\";\n".formatted(palette.hex(Ink.BACKGROUND)));
    dot.append("  node [shape=box, fontname=\"DejaVu Sans Mono\", fontsize=10];\n");
    dot.append("  edge [color=\"%s\"];\n".formatted(palette.hex(Ink.MUTED)));
    for (int node = 0; node < network.size(); node++) {
      if (network.kind(node) != Kind.EMPTY || node == 0) {
        dotNode(dot, "n" + node, network, node, palette);
      }
      int[] inputs = network.inputs(node);
      for (int slot = 0; slot < inputs.length; slot++) {
        String input = "n" + inputs[slot];
        if (network.kind(inputs[slot]) == Kind.EMPTY) {
          input = "e" + node + "_" + slot;
          dotNode(dot, input, network, inputs[slot], palette);
        }
        dot.append("  n").append(node).append(" -> ").append(input).append(";\n");
      }
    }
    return dot.append("}\n").toString();
  }

  private static void dotNode(
      StringBuilder dot, String name, Network network, int node, Palette palette) {
    KindLook look = KindLook.of(network.kind(node));
    int label = network.label(node);
    dot.append(
        "  %s [label=\"%s\", style=\"%s\", color=\"%s\", fontcolor=\"%s\", fillcolor=\"%s\"];\n"
            .formatted(
                name,
                DotWriter.escape((label == 0 ? "" : "#" + label + "=") + network.caption(node)),
                network.node(node).isReal() ? "filled" : "rounded,filled",
                palette.hex(look.ink()),
                palette.hex(look.ink()),
                palette.hex(look.wash())));
  }
}
