package dev.contractum.model.datum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlatTableTest {
  /** Boxes all have one hash, so they share one run of slots. */
  @ParameterizedTest
  @ValueSource(ints = {3, 40, 500})
  void agreesWithALinkedHashMap(int keys) {
    Random random = new Random(keys);
    FlatTable table = new FlatTable();
    Map<Object, Object> expected = new LinkedHashMap<>();
    for (long round = 0; round < 20_000; round++) {
      long number = random.nextInt(keys);
      Object key = number % 5 == 0 ? new Box(number) : (Object) number;
      assertThat(table.get(key)).isEqualTo(expected.get(key));
      if (random.nextInt(100) < (round / 2_000 % 2 == 0 ? 30 : 90)) {
        table.remove(key);
        expected.remove(key);
      } else {
        table.put(key, round);
        expected.put(key, round);
      }
      assertThat(table.size()).isEqualTo(expected.size());
      if (round % 97 == 0 && !expected.isEmpty()) {
        assertThat(table.firstKey()).isEqualTo(expected.keySet().iterator().next());
        assertThat(table.entries())
            .isEqualTo(
                expected.entrySet().stream().map(e -> new Pair(e.getKey(), e.getValue())).toList());
      }
    }
  }
}
