package dev.contractum.app.ui;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;

/** A main area and a side panel that keeps its size, as dragged, when the window is resized. */
public final class SideSplit extends SplitPane {
  private static final double LARGEST_SHARE = 0.33;

  private final boolean sideFirst;

  private final Node panel;
  private final BooleanProperty panelShown = new SimpleBooleanProperty(true);
  private final double sideSize;
  private double divider;
  private boolean placed;

  public SideSplit(Side side, Node panel, double size, Node main) {
    sideFirst = side == Side.LEFT || side == Side.TOP;
    sideSize = size;
    setOrientation(side.isVertical() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    getItems().setAll(sideFirst ? List.of(panel, main) : List.of(main, panel));
    setResizableWithParent(panel, false);
    this.panel = panel;
    panelShown.addListener((property, old, shown) -> showPanel(shown));
  }

  /** While this is false the main area has all the room. */
  public BooleanProperty panelShown() {
    return panelShown;
  }

  private void showPanel(boolean shown) {
    if (shown) {
      getItems().add(sideFirst ? 0 : 1, panel);
      setDividerPositions(divider);
    } else {
      divider = getDividerPositions()[0];
      getItems().remove(panel);
    }
  }

  @Override
  protected void layoutChildren() {
    double length = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
    if (!placed && length > sideSize) {
      placed = true;
      double share = Math.min(LARGEST_SHARE, sideSize / length);
      setDividerPositions(sideFirst ? share : 1 - share);
    }
    super.layoutChildren();
  }
}
