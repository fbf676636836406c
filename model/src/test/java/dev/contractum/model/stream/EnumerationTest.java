package dev.contractum.model.stream;

import static dev.contractum.model.stream.Streams.recursive;
import static dev.contractum.model.stream.Streams.symbols;
import static dev.contractum.model.stream.Streams.written;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  private static String counts(CStream stream, long cost) {
    return Enumeration.of(stream).counts(cost).toString();
  }

  private static CStream wrapping(CostRule rule) {
    return recursive(
        self -> new Concat(symbols(1, "a"), new Transduce(self, new Mapping(Lists::of, rule))));
  }

  @Test
  void countsNeedNoTerms() {
    assertEquals("{3=9, 5=54, 7=405, 9=3402, 11=30618}", counts(Streams.member(), 11));
    assertEquals(
        new BigInteger("68663018060224705260"),
        Enumeration.of(Streams.member()).counts(41).get(41L));
    assertEquals("{1=2, 2=2, 3=6, 4=22, 5=90, 6=394, 7=1806}", counts(Streams.nestedLists(), 7));
    assertNull(Enumeration.of(Streams.member()).obstacle());
  }

  @Test
  void aFarTermHasTheCostOfItsLevel() {
    Term term = Enumeration.of(Streams.member()).term(new BigInteger("68663018060224705260"));
    assertEquals(41, term.cost());
    assertEquals(21, written(term).chars().filter(Character::isLetter).count());
  }

  @Test
  void unrankingFollowsTheOrderOfLevelsTooLargeToKeep() {
    List<String> all = written(action -> Enumeration.of(Streams.nestedLists()).upTo(9, action));
    Enumeration fresh = Enumeration.of(Streams.nestedLists());
    for (int i = 0; i < all.size(); i += 37) {
      assertEquals(all.get(i), written(fresh.term(BigInteger.valueOf(i))));
    }
  }

  @Test
  void takingStartsInTheNetworksOrderAndMissesNothingAfterLeavingIt() {
    Enumeration member = Enumeration.of(Streams.member());
    List<String> taken = written(action -> member.take(34_488, action));
    assertEquals(Streams.first(Streams.member(), 3870), taken.subList(0, 3870));
    assertEquals(new HashSet<>(written(action -> member.upTo(11, action))), new HashSet<>(taken));
  }

  @Test
  void aRisingCostFunctionIsCounted() {
    CStream doubling = wrapping((cost, none) -> 2 * cost);
    assertNull(Enumeration.of(doubling).obstacle());
    assertEquals("{1=1, 2=1, 4=1, 8=1}", counts(doubling, 15));
  }

  @Test
  void aCostFunctionThatLowersCostsIsEnumeratedAndSaysSo() {
    CStream halved =
        new Transduce(Streams.member(), new Mapping(term -> term, (cost, none) -> cost / 2));
    assertNotNull(Enumeration.of(halved).obstacle());
    assertEquals("{1=9, 2=54}", counts(halved, 2));
  }

  @Test
  void anEndlessLevelIsAnErrorButItsFirstTermsCanBeTaken() {
    for (CStream endless :
        List.of(
            wrapping((cost, none) -> cost),
            wrapping((cost, none) -> 1),
            new Kleene(symbols(0, "a")),
            recursive(self -> new Concat(symbols(1, "a"), self)))) {
      String message = assertThrows(ModelError.class, () -> counts(endless, 3)).getMessage();
      assertTrue(message.contains("never ends"), message);
      assertEquals(5, written(action -> Enumeration.of(endless).take(5, action)).size());
    }
  }

  @Test
  void filteredStreamsAreEnumeratedAndSaySo() {
    CStream twins =
        new Filter(Streams.member(), term -> ((Pair) term).car.equals(Lists.toJava(term).get(1)));
    assertNotNull(Enumeration.of(twins).obstacle());
    assertEquals("{3=3, 7=9, 11=54}", counts(twins, 11));
    CStream byFirst = new Distinct(Streams.member(), term -> ((Pair) term).car);
    assertEquals("{3=3, 5=9, 7=54}", counts(byFirst, 7));
    assertEquals(Streams.first(byFirst, 12), Streams.first(byFirst, 12));
    assertEquals("{3}(B A)", Streams.first(byFirst, 2).get(1));
  }

  @Test
  void countingGoesOnAfterAFilterHasFailed() {
    int[] calls = {0};
    Enumeration all =
        Enumeration.of(
            new Filter(
                Streams.member(),
                term -> {
                  if (++calls[0] == 5) {
                    throw new ModelError(ModelError.FAIL, "once");
                  }
                  return true;
                }));
    assertThrows(ModelError.class, () -> all.counts(5));
    assertEquals("{3=9, 5=54}", all.counts(5).toString());
  }

  @Test
  void aGeneratorIsEnumeratedThroughItsNetwork() {
    assertEquals("{0=1, 1=1, 2=1}", counts(naturalsFrom(0), 2));
  }

  private static CStream naturalsFrom(long n) {
    return new Normal(n, n, new Delay("next", null, () -> naturalsFrom(n + 1)));
  }

  @Test
  void finiteAndEmptyStreamsEnd() {
    Enumeration pairs =
        Enumeration.of(new Product(symbols(1, "a", "b"), symbols(2, "c"), Pairing.cons(1)));
    assertEquals(
        List.of("{4}(a . c)", "{4}(b . c)"), written(action -> pairs.upTo(Long.MAX_VALUE, action)));
    assertNull(pairs.term(BigInteger.TWO));
    assertEquals("{}", counts(new Kleene(CStream.EMPTY), Long.MAX_VALUE));
  }

  @Test
  void whatFollowsAnInfiniteStreamIsNeverReached() {
    assertEquals("{3=9}", counts(new Concat(Streams.member(), symbols(1, "late")), 3));
  }
}
