package dev.contractum.app.ui;

import java.util.List;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The frame of a middle tab: a toolbar above, the view, and a scrolling inspector on the right. */
public final class ViewLayout extends BorderPane {
  private static final double INSPECTOR_WIDTH = 300;

  /** {@code inspector} is usually a column of {@link Controls#section}s. */
  public ViewLayout(List<? extends Node> tools, Node view, Region inspector) {
    HBox toolbar = Controls.row(tools.toArray(Node[]::new));
    toolbar.getStyleClass().add("view-tools");
    toolbar.setMinWidth(0);
    inspector.getStyleClass().add("inspector");
    var scroll = new ScrollPane(inspector);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.getStyleClass().add("inspector-scroll");
    setTop(toolbar);
    setCenter(new SideSplit(Side.RIGHT, scroll, INSPECTOR_WIDTH, view));
  }
}
