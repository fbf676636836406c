package dev.contractum.model.datum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HashTableHashTest {
  private static final HashTable EMPTY = HashTable.empty(Equality.EQUAL, false);

  private int valuesHashed;

  private HashTable tableOf(long size, Object value) {
    HashTable table = EMPTY;
    for (long key = 0; key < size; key++) {
      table = table.put(key, value);
    }
    return table;
  }

  @Test
  void theHashFollowsTheContentAndNotItsHistory() {
    HashTable table = tableOf(100, "old");
    HashTable changed = table.put(7L, "new").put(100L, "new");
    assertThat(changed.hashCode()).isNotEqualTo(table.hashCode());
    assertThat(changed.remove(100L).put(7L, "old")).hasSameHashCodeAs(table);
  }

  @Test
  void tablesAreEqualJustIfTheirContentIs() {
    Random random = new Random(1);
    HashTable[] tables = {EMPTY, EMPTY};
    List<Map<Object, Object>> contents = List.of(new HashMap<>(), new HashMap<>());
    int equal = 0;
    for (int round = 0; round < 20_000; round++) {
      int side = random.nextInt(2);
      // These keys share their first slots, and the boxes their whole hash.
      long number = random.nextInt(6);
      Object key = number < 2 ? new Box(number) : (Object) (number << (4 * number));
      if (random.nextBoolean()) {
        tables[side] = tables[side].remove(key);
        contents.get(side).remove(key);
      } else {
        Object value = random.nextInt(8) == 0;
        tables[side] = tables[side].put(key, value);
        contents.get(side).put(key, value);
      }
      boolean expected = contents.get(0).equals(contents.get(1));
      assertThat(tables[0].equals(tables[1])).isEqualTo(expected);
      equal += expected ? 1 : 0;
    }
    assertThat(equal).isGreaterThan(50);
  }

  @Test
  void aChangedCopyRehashesFewOfItsValues() {
    Object counting =
        new Object() {
          @Override
          public int hashCode() {
            valuesHashed++;
            return 1;
          }
        };
    HashTable table = tableOf(10_000, counting);
    int before = table.hashCode();
    valuesHashed = 0;
    assertThat(table.put(5L, "new").hashCode()).isNotEqualTo(before);
    assertThat(valuesHashed).isLessThan(100);
  }
}
