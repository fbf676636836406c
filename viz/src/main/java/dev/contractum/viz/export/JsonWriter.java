package dev.contractum.viz.export;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.graph.Graph;
import dev.contractum.viz.graph.GraphScene;
import dev.contractum.viz.scene.Rect;
import java.util.Arrays;
import java.util.List;

/** Writes a reduction graph as data, with whole terms and the places of their boxes. */
final class JsonWriter {
  private static final int FORMAT = 1;

  /** A term that shares its parts can be exponentially long when written out. */
  private static final int LONGEST_TERM = 1 << 20;

  private JsonWriter() {}

  static void write(GraphScene scene, TextOut out) {
    Graph graph = scene.graph();
    Rect bounds = scene.bounds();
    out.line("{\"format\": ", FORMAT, ", \"complete\": ", graph.isComplete(), ",");
    out.put(" \"roots\": ", graph.roots(), ",\n \"nodes\": [");
    for (int node = 0; node < graph.nodeCount(); node++) {
      Rect box = scene.box(node);
      String term = Printer.show(graph.term(node), Printer.Mode.WRITE, LONGEST_TERM);

      out.put(separator(node), "{\"id\": ", node, ", \"term\": ", quote(term));
      out.put(", \"x\": ", box.x() - bounds.x(), ", \"y\": ", box.y() - bounds.y());
      out.put(", \"width\": ", box.width(), ", \"height\": ", box.height());
      out.put(", \"kind\": ", quote(graph.kind(node).word()), "}");
    }
    out.put("],\n \"edges\": [");
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      out.put(separator(edge), "{\"from\": ", graph.source(edge), ", \"to\": ", graph.target(edge));
      List<String> names = graph.label(edge).names().stream().map(JsonWriter::quote).toList();
      out.put(", \"rules\": ", names, "}");
    }
    out.put("],\n \"cycles\": [");
    for (int cycle = 0; cycle < graph.cycles().count(); cycle++) {
      out.put(separator(cycle), Arrays.toString(graph.cycles().members(cycle)));
    }
    out.line("]}");
  }

  private static String separator(int index) {
    return index == 0 ? "\n  " : ",\n  ";
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
