package dev.contractum.viz.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ProofSceneTest {
  private static Proof holding(String conclusion, List<Proof> premises) {
    return new Proof(Symbol.of(conclusion), new Relation.Rule("rule", null), premises, true, "");
  }

  private static Proof random(Random random, int depth) {
    List<Proof> premises = new ArrayList<>();
    for (int count = depth == 0 ? 0 : random.nextInt(4); count > 0; count--) {
      premises.add(random(random, depth - 1));
    }
    return holding("x".repeat(1 + random.nextInt(40)), premises);
  }

  @Test
  void conclusionsNeverOverlapAndEachIsFoundWhereItIs() {
    Random random = new Random(3);
    for (int round = 0; round < 30; round++) {
      ProofScene scene = new ProofScene(random(random, 4), Map.of(), Set.of());
      for (ProofScene.Part part : scene.parts()) {
        assertThat(scene.partAt(part.area().centreX(), part.area().centreY())).isSameAs(part);
        assertThat(scene.parts().stream().filter(other -> other.area().intersects(part.area())))
            .hasSize(1);
      }
    }
  }

  @Test
  void aLargeDerivationIsFoldedAwayFromItsFailure() {
    Proof bushy = holding("leaf", List.of());
    Proof broken = new Proof(Symbol.of("broken"), null, List.of(), false, "no rule matches");
    for (int depth = 0; depth < 30; depth++) {
      bushy = holding("node", List.of(bushy, bushy));
      broken = new Proof(Symbol.of("below"), null, List.of(bushy, broken), false, "");
    }
    ProofScene scene = new ProofScene(broken, Map.of(), Set.of());
    assertThat(scene.parts().size()).isLessThan(ProofScene.UNFOLDED_RULES + 2);
    assertThat(scene.parts().stream().map(part -> part.proof().failure()))
        .contains("no rule matches");
    assertThat(new ProofScene(broken, Map.of(List.of(), true), Set.of()).parts().size()).isOne();
  }
}
