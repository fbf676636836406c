package dev.contractum.model.datum;

import static org.assertj.core.api.Assertions.assertThat;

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
