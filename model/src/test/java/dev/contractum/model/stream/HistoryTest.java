package dev.contractum.model.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static String text(Moment moment) {
    return new Display(moment.network()).text();
  }

  @Test
  void goingBackShowsWhatGoingForwardShowed() {
    for (CStream stream : List.of(Streams.member(), Streams.nestedLists())) {
      History history = new History(stream);
      List<String> forward = new ArrayList<>();
      for (int i = 0; i < 300; i++) {
        forward.add(text(history.at(i)));
      }
      for (int i = 299; i >= 0; i--) {
        assertEquals(forward.get(i), text(history.at(i)));
      }
    }
  }

  @Test
  void everyStepRewritesANodeThatShowsAndChangesThePicture() {
    History history = new History(Streams.nestedLists());
    for (int i = 0; i < 300; i++) {
      Moment before = history.at(i);
      Moment after = history.at(i + 1);
      assertTrue(before.network().numberOf(after.last().subject()) >= 0, after.caption());
      assertTrue(after.network().numberOf(after.last().result()) >= 0, after.caption());
    }
  }

  @Test
  void aTermsPositionShowsTheNetworkAfterThatTerm() {
    History history = new History(Streams.member());
    history.positionOfTerm(20);
    Moment moment = history.at(history.positionOfTerm(1));
    assertEquals(NetworkTest.AFTER_ONE_TERM, text(moment));
    assertEquals(1, moment.terms().size());
    assertEquals("PRODUCT makes {3}(A A) from {1}A and {1}A, and splits in two", moment.caption());
    assertEquals(0, history.at(moment.position() - 1).terms().size());
  }

  @Test
  void aFiniteStreamEnds() {
    History history = new History(new Joint(Streams.symbols(1, "a"), Streams.symbols(2, "b")));
    Moment end = history.at(history.positionOfTerm(10));
    assertEquals(2, end.terms().size());
    assertNull(end.next());
    assertTrue(end.caption().endsWith("The stream has ended"));
  }

  @Test
  void theStepsBeforeAFailureRemain() {
    History history = new History(Streams.recursive(Kleene::new));
    assertEquals(2, history.at(100).position());
    assertNotNull(history.failure());
    assertEquals("<RELAY <KLEENE <RELAY <DELAY self>>>>", text(history.at(0)));
  }
}
