package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;

/**
 * Where a frame keeps a variable.
 *
 * @param depth the number of ellipses that it is bound under
 * @param isContext whether the slot holds a {@link Context} instead of a term
 */
record Slot(int index, int depth, boolean isContext) {
  Object read(Object[] frame) {
    return isContext ? ((Context) frame[index]).plug(Constant.HOLE) : frame[index];
  }
}
