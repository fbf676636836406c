package dev.contractum.app.session;

import dev.contractum.model.load.Models;
import dev.contractum.model.source.Source;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

/** A session and its query on a {@link TestLoop}, for tests of view models. */
public abstract class SessionFixture {
  protected final TestLoop loop = new TestLoop();
  protected final Session session = new Session(Models::load, loop);
  protected final Query query = new Query(session);

  @AfterEach
  protected void closeSession() {
    session.close();
  }

  /** Does something, and waits for all the work that follows from it. */
  protected void perform(Runnable action) {
    action.run();
    loop.until(() -> !session.busy().get());
  }

  protected void load(String text) {
    perform(() -> session.load(Source.of("model.rkt", text), Map.of()));
  }

  /** Loads a relation {@code r} with these rules over any terms, and an example of it. */
  protected void loadRules(String rules, String term) {
    load(
        "#lang racket\n(require redex) (define-language L)\n(define r (reduction-relation L %s))\n(traces r (term %s))"
            .formatted(rules, term));
  }
}
