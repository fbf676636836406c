package dev.contractum.app.shell;

import dev.contractum.app.check.CheckTab;
import dev.contractum.app.derivation.DerivationsTab;
import dev.contractum.app.graph.CompareTab;
import dev.contractum.app.graph.GraphTab;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.ViewTab;
import dev.contractum.app.session.Workbench;
import dev.contractum.app.stepper.StepperTab;
import dev.contractum.app.stream.StreamsTab;
import org.jspecify.annotations.Nullable;

/** The views in the middle of the window, in the order of their tabs. */
enum View {
  GRAPH("Graph"),
  STEPPER("Stepper"),
  DERIVATIONS("Derivations"),
  COMPARE("Compare"),
  STREAMS("Streams"),
  CHECK("Check");

  final String title;

  View(String title) {
    this.title = title;
  }

  /** Whether the view has anything to show for this model; its tab is hidden while not. */
  boolean suits(@Nullable LoadedModel loaded) {
    return switch (this) {
      case GRAPH, STEPPER, STREAMS -> true;
      case DERIVATIONS -> loaded != null && !loaded.judgments().isEmpty();
      case COMPARE -> loaded != null && loaded.relations().size() > 1;
      case CHECK -> loaded != null;
    };
  }

  ViewTab make(Workbench workbench) {
    return switch (this) {
      case GRAPH -> new GraphTab(workbench);
      case STEPPER -> new StepperTab(workbench);
      case DERIVATIONS -> new DerivationsTab(workbench);
      case COMPARE -> new CompareTab(workbench);
      case STREAMS -> new StreamsTab(workbench);
      case CHECK -> new CheckTab(workbench);
    };
  }
}
