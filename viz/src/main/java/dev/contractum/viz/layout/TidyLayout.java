package dev.contractum.viz.layout;

import dev.contractum.model.source.Stopped;
import dev.contractum.viz.scene.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * ELK's layered algorithm. It always runs top-down, on the mirror image of a left-right picture,
 * and gives the nodes' places and a lane for each edge; {@link Lanes} makes curves of those.
 */
final class TidyLayout {
  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** Keeping to the given order costs time that grows with the square of a rank's size. */
  private static final int MOST_ORDERED_EDGES = 200;

  /** The default placement is symmetric and quick, but half as wide again as need be. */
  private static final int MOST_SYMMETRIC_NODES = 40;

  private static final int MOST_COMPACTED_NODES = 500;

  private final LayoutGraph graph;
  private final boolean mirrored;
  private final LoopRoom room;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> nodes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();
  private boolean labelled;

  private TidyLayout(LayoutGraph graph, Direction direction) {
    this.graph = graph;
    mirrored = direction == Direction.LEFT_RIGHT;
    room = new LoopRoom(graph, direction);
  }

  static Placement place(LayoutGraph graph, Direction direction) {
    TidyLayout layout = new TidyLayout(graph, direction);
    layout.describe();
    layout.configure();
    try {
      new LayeredLayoutProvider().layout(layout.root, new Interruptible());
    } catch (StackOverflowError e) {
      throw new LayoutException("the graph is too deep for the Tidy layout; use Fast", e);
    }
    Stopped.check();
    return layout.read(direction);
  }

  /** The number of each node's strongly connected component. */
  private int[] components() {
    Graph<Integer, DefaultEdge> plain = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    IntStream.range(0, graph.nodeCount()).forEach(plain::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      plain.addEdge(graph.from(edge), graph.to(edge));
    }
    int[] component = new int[graph.nodeCount()];
    for (Set<Integer> members :
        new GabowStrongConnectivityInspector<>(plain).stronglyConnectedSets()) {
      int any = members.iterator().next();
      members.forEach(node -> component[node] = any);
    }
    return component;
  }

  private void describe() {
    int[] component = components();
    for (int node = 0; node < graph.nodeCount(); node++) {
      ElkNode shape = ElkGraphUtil.createNode(root);
      double width = room.width(node);
      double height = room.height(node);
      shape.setDimensions(mirrored ? height : width, mirrored ? width : height);
      // Edges are bunched at the middle, so that boxes line up by their centres.
      shape.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
      shape.setProperty(LayeredOptions.ALIGNMENT, Alignment.TOP);
      nodes.add(shape);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isLoop(edge)) {
        continue;
      }
      int from = graph.from(edge);
      int to = graph.to(edge);
      // Turning round just the edges that close a cycle keeps each node near its depth.
      boolean back = to < from && component[to] == component[from];
      ElkEdge line =
          ElkGraphUtil.createSimpleEdge(nodes.get(back ? to : from), nodes.get(back ? from : to));
      edges.add(line);
      double width = graph.labelWidth(edge);
      double height = graph.labelHeight(edge);
      if (width > 0) {
        ElkLabel label = ElkGraphUtil.createLabel("label", line);
        label.setDimensions(mirrored ? height : width, mirrored ? width : height);
        label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        labelled = true;
      }
    }
  }

  private void configure() {
    root.setProperty(LayeredOptions.DIRECTION, org.eclipse.elk.core.options.Direction.DOWN);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    if (nodes.size() > MOST_SYMMETRIC_NODES && nodes.size() <= MOST_COMPACTED_NODES) {
      root.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    }
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.SPACING_PORT_PORT, 0.1);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, mirrored ? 60.0 : 36.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 22.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 16.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
    // Labels take a layer of their own, with a gap on each side.
    double gap = graph.rankGap() * (labelled ? 0.65 : 1);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap);
    if (edges.size() <= MOST_ORDERED_EDGES) {
      root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
    } else {
      root.setProperty(LayeredOptions.THOROUGHNESS, 2);
    }
  }

  private Placement read(Direction direction) {
    double[] centreX = new double[graph.nodeCount()];
    double[] centreY = new double[graph.nodeCount()];
    List<Rect> boxes = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      ElkNode shape = nodes.get(node);
      centreX[node] = (mirrored ? shape.getY() : shape.getX()) + room.width(node) / 2;
      centreY[node] =
          (mirrored ? shape.getX() : shape.getY()) + room.above(node) + graph.height(node) / 2;
      boxes.add(Rect.around(centreX[node], centreY[node], graph.width(node), graph.height(node)));
    }
    Lanes lanes = new Lanes(mirrored ? boxes.stream().map(Routes::transposed).toList() : boxes);
    for (int edge = 0, next = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge)) {
        addLane(lanes, edge, edges.get(next++));
      }
    }
    List<Route> curves = lanes.routes();
    List<Route> routes = new ArrayList<>();
    for (int edge = 0, next = 0; edge < graph.edgeCount(); edge++) {
      if (graph.isLoop(edge)) {
        routes.add(room.route(edge, boxes.get(graph.from(edge))));
      } else {
        Route route = curves.get(next++);
        routes.add(mirrored ? route.transposed() : route);
      }
    }
    return new Placement(Layout.TIDY, graph, direction, centreX, centreY, routes);
  }

  private void addLane(Lanes lanes, int edge, ElkEdge line) {
    List<Lanes.Point> bends = new ArrayList<>();
    for (ElkBendPoint bend : line.getSections().get(0).getBendPoints()) {
      bends.add(new Lanes.Point(bend.getX(), bend.getY()));
    }
    Rect label = null;
    for (ElkLabel placed : line.getLabels()) {
      label = new Rect(placed.getX(), placed.getY(), placed.getWidth(), placed.getHeight());
    }
    lanes.add(graph.from(edge), graph.to(edge), bends, label);
  }

  /** ELK asks this between its phases. */
  private static final class Interruptible extends NullElkProgressMonitor {
    @Override
    public boolean isCanceled() {
      return Thread.currentThread().isInterrupted();
    }
  }
}
