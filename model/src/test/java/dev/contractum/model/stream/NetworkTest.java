package dev.contractum.model.stream;

import static dev.contractum.model.stream.Streams.display;
import static dev.contractum.model.stream.Streams.first;
import static dev.contractum.model.stream.Streams.recursive;
import static dev.contractum.model.stream.Streams.symbols;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.source.ModelError;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class NetworkTest {
  static final String AFTER_ONE_TERM =
      """
      <RELAY {3}(A A)
             <JOINT <PRODUCT {1}A #1=<CONCAT #2={1}B {1}C <>
                                          ++ <PRODUCT <RELAY <DELAY exp1>>
                                                    * <RELAY <DELAY exp1>>>>
                           * <CONCAT #2#
                                  ++ <PRODUCT <RELAY <DELAY exp2>>
                                            * <RELAY <DELAY exp2>>>>>
                  + <PRODUCT #1# * {1}A <>>>>""";

  @Test
  void aTransformOfTheMemberStreamGivesTheSecondNetworkOfFigureFour() {
    CStream member = Streams.member();
    assertSame(member, member.transform());
    assertEquals(AFTER_ONE_TERM, display(member));
  }

  @Test
  void kleeneFeedsOnItself() {
    assertEquals(
        "#1={2}(X) <JOINT <TRANSDUCE #2={1}Y <>> + <PRODUCT {1}X #2# * #1#>>",
        display(new Kleene(symbols(1, "X", "Y")).transform()).replaceAll("\\s+", " "));
  }

  @Test
  void tiesAlternateBetweenTheSides() {
    assertEquals(
        List.of("{1}a", "{1}x", "{1}b", "{1}y", "{1}c"),
        first(new Joint(symbols(1, "a", "b", "c"), symbols(1, "x", "y")), 9));
  }

  @Test
  void aRelayOfARelaySkipsOne() {
    CStream relays = new Relay(new Relay(new Relay(symbols(1, "X"))));
    assertEquals("<RELAY <RELAY {1}X <>>>", display(relays.transform()));
  }

  @Test
  void aProductWithAnEmptyStreamIsEmpty() {
    assertSame(
        CStream.EMPTY, new Product(Streams.member(), CStream.EMPTY, Pairing.cons(1)).realise());
  }

  @Test
  void aStreamThatNeedsItselfIsNamedByNetworkAndLevelsAlike() {
    List<UnaryOperator<CStream>> bodies =
        List.of(
            self -> self,
            self -> new Concat(CStream.EMPTY, self),
            self -> new Joint(symbols(1, "a"), self),
            self -> new Product(self, self, Pairing.cons(1)),
            Kleene::new);
    for (UnaryOperator<CStream> body : bodies) {
      CStream stream = recursive(body);
      for (Runnable use : List.<Runnable>of(stream::realise, () -> Enumeration.of(stream))) {
        String message = assertThrows(ModelError.class, use::run).getMessage();
        assertTrue(message.contains("self needs itself") && message.contains("++"), message);
      }
      assertThrows(ModelError.class, stream::realise);
    }
  }

  @Test
  void aFailedFunctionLeavesTheNetworkUsable() {
    boolean[] broken = {true};
    CStream stream =
        new Relay(
            new Filter(
                symbols(1, "a"),
                term -> {
                  if (broken[0]) {
                    throw new ModelError(ModelError.FAIL, "broken");
                  }
                  return true;
                }));
    assertThrows(ModelError.class, stream::realise);
    broken[0] = false;
    assertEquals("{1}a <FILTER <>>", display(stream.realise()).replaceAll("\\s+", " "));
  }

  @Test
  void aDevelopedNetworkIsWatchedFromItsStart() {
    CStream member = Streams.member();
    String before = display(member);
    ((Normal) member.realise()).realTail();
    assertEquals(before, new Display(new Growth(member).network()).text());
  }

  @Test
  void theDisplayOfADeepNetworkStaysNarrow() {
    Growth growth = new Growth(Streams.member());
    growth.take(1000, term -> {});
    String text = new Display(growth.network()).text();
    assertTrue(text.lines().allMatch(line -> line.replaceAll(">+$", "").length() < 200));
  }
}
