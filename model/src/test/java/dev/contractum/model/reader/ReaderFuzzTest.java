package dev.contractum.model.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random text and random data. The properties of a longer run are those of {@code FuzzTest}. */
class ReaderFuzzTest {
  private static final int ROUNDS = 500 * Integer.getInteger("fuzz.rounds", 20);

  private static final List<String> PIECES =
      List.of(
          ("( ) [ ] { } \" ' ` , ,@ # #\\ #: #; #| |# | \\ . ... ; #( #hash( #s( #& #rx #px #x #e #i #t #f"
                  + " #% #! #<< 0 1 9 / + - e inf nan @ a x u U λ 𝔼 “ \n \r \t \0 \u00a0 \u2028 \ufeff")
              .split(" ", -1));

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  private String text(int mostPieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(mostPieces + 1); i > 0; i--) {
      text.append(random.nextInt(8) == 0 ? " " : PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private Object datum(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0, 1 -> Symbol.of(text(3));
      case 2 -> text(4);
      case 3 -> new Keyword(text(2));
      case 4 -> new Char((text(1) + "a").codePointAt(0));
      case 5 -> random.nextLong() >> random.nextInt(64);
      case 6 -> Double.longBitsToDouble(random.nextLong());
      case 7 -> new Pair(datum(depth - 1), datum(depth - 1));
      case 8 -> new Vec(data(depth - 1));
      default -> Lists.of(data(depth - 1));
    };
  }

  private Object[] data(int depth) {
    return Stream.generate(() -> datum(depth)).limit(random.nextInt(4)).toArray();
  }

  @Test
  void printingThenReadingGivesTheTermBack() {
    for (int round = 0; round < ROUNDS; round++) {
      Object datum = datum(random.nextInt(3));
      String written = Printer.write(datum);
      assertThat(Reader.readDatum(written)).as("%s", written).isEqualTo(datum);
    }
  }

  @Test
  void anyTextIsReadOrRefusedAtAPlace() {
    List<String> faults = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      String text = text(8);
      try {
        Reader.readModule(Source.of("m", text)).forms().forEach(Syntax::toDatum);
      } catch (RuntimeException e) {
        if (!(e instanceof ModelError error && error.diagnostic().render().startsWith("m:"))) {
          faults.add(Printer.write(text) + ": " + e);
        }
      }
    }
    assertThat(faults).isEmpty();
  }
}
