package dev.contractum.model.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DeadlineTest {
  private static void awaitInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  private static String stoppedAfterTheDeadline() {
    awaitInterrupt();
    Thread.currentThread().interrupt();
    throw new Stopped();
  }

  private static String endsJustTooLate() {
    awaitInterrupt();
    return "result";
  }

  @Test
  void stopGetsThroughALimitThatHasJustRunOut() {
    assertThatThrownBy(
            () ->
                EngineThreads.call(
                    () -> Deadline.within(0.01, DeadlineTest::stoppedAfterTheDeadline) == null))
        .isInstanceOf(Stopped.class);
  }

  @Test
  void workThatEndsAsTheTimeRunsOutLeavesNoInterrupt() {
    assertThat(
            EngineThreads.call(
                () ->
                    Deadline.within(0.01, DeadlineTest::endsJustTooLate)
                        + " "
                        + Thread.currentThread().isInterrupted()))
        .isEqualTo("result false");
  }
}
