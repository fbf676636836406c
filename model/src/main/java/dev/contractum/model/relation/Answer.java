package dev.contractum.model.relation;

import java.util.List;

/**
 * One way in which a judgment holds.
 *
 * @param inputs a list, as are the outputs
 * @param premises the answers that it rests on; empty unless proofs were asked for
 */
public record Answer(
    Judgment judgment, Object inputs, Object outputs, Clause rule, List<Answer> premises) {
  /** The judgment as it is written, with inputs and outputs in their positions. */
  public Object conclusion() {
    return judgment.conclusion(inputs, outputs);
  }
}
