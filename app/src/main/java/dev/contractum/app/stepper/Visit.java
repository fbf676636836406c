package dev.contractum.app.stepper;

import dev.contractum.model.api.Step;
import org.jspecify.annotations.Nullable;

/**
 * One term of a trail.
 *
 * @param via the step that led here; null at the start
 * @param choice that step's index among its term's steps
 * @param repeats the position of the first visit to the same term, or -1 if this is it
 */
record Visit(Object term, @Nullable Step via, int choice, int repeats) {}
