package dev.contractum.app.graph;

import dev.contractum.app.session.Option;
import java.util.List;

/**
 * A node's steps, and for each the node that it leads to, or -1 if that is not yet in the graph.
 */
record Details(int node, List<Option> steps, List<Integer> targets) {}
