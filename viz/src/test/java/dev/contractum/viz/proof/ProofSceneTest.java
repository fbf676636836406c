package dev.contractum.viz.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Symbol;
import dev.contractum.viz.scene.Rect;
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
      Proof proof = random(random, 4);
      assertApart(new ProofScene(proof, Map.of(), Set.of()));
      assertApart(ProofScene.fitting(proof, Map.of(), Set.of(), 500, 400));
    }
  }

  private static void assertApart(ProofScene scene) {
    for (ProofScene.Part part : scene.parts()) {
      assertThat(scene.partAt(part.area().centreX(), part.area().centreY())).isSameAs(part);
      assertThat(scene.parts().stream().filter(other -> other.area().intersects(part.area())))
          .hasSize(1);
    }
  }

  @Test
  void premisesAreStackedOnlyInAViewTooNarrowForThem() {
    Proof premise = holding("x".repeat(30), List.of());
    Proof proof = holding("below", List.of(premise, premise, premise, premise));
    Rect usual = new ProofScene(proof, Map.of(), Set.of()).bounds();
    assertThat(ProofScene.fitting(proof, Map.of(), Set.of(), 2000, 600).bounds()).isEqualTo(usual);

    ProofScene narrow = ProofScene.fitting(proof, Map.of(), Set.of(), 500, 600);
    assertThat(narrow.bounds().width()).isLessThan(500);
    assertThat(narrow.parts().stream().skip(1).map(part -> part.area().y()))
        .hasSize(4)
        .isSorted()
        .doesNotHaveDuplicates();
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
