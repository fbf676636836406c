package dev.contractum.model.racket.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.ModelListener;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Library;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.source.ModelError;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ProceduresTest {
  private static final int CALLS_EACH = 60;

  /** These would end the model, wait, or walk an endless sequence. */
  private static final Set<String> SLOW =
      Set.of("exit", "sleep", "range", "inclusive-range", "in-port", "port->list", "unfold");

  private static Host silentHost() {
    return new Host(new ModelListener() {}, List.of());
  }

  @Test
  void aNameIsOneObjectThroughEveryLibrary() {
    Host host = silentHost();
    assertThat(Procedures.find("racket").lookup("first", host))
        .isNotNull()
        .isSameAs(Procedures.find("racket/list").lookup("first", host));
    assertThat(Procedures.find("racket/base").lookup("first", host)).isNull();
  }

  @Test
  void anyArgumentsGiveAResultOrAModelError() {
    Host host = silentHost();
    List<Object> samples =
        Lists.toJava(
            Reader.readDatum(
                """
        (0 1 2 -1 5 1/2 -2.5 +nan.0 a "" "a(b" "~a" #\\a #f () (1 2) (a . b) ((a . 1)) ("x") #(1 2) #"abcd" #hash((a . 1)) #rx"a*" #&1)"""));
    samples.add(Procedures.named("list", host));
    samples.add(Procedures.named("not", host));
    samples.add(Procedures.named("set", host).call(1L));
    Random random = new Random(1);
    Map<String, String> faults = new TreeMap<>();
    for (String path : new TreeSet<>(Procedures.paths())) {
      Library library = Procedures.find(path);
      for (String name : new TreeSet<>(library.names())) {
        if (!(library.lookup(name, host) instanceof Procedure procedure)
            || procedure instanceof Parameter
            || SLOW.contains(name)) {
          continue;
        }
        for (int i = 0; i < CALLS_EACH; i++) {
          Object[] arguments =
              new Object[Math.min(procedure.maxArity(), procedure.minArity() + random.nextInt(3))];
          Arrays.setAll(arguments, at -> samples.get(random.nextInt(samples.size())));
          try {
            assertThat(procedure.apply(arguments)).as(name).isNotNull();
          } catch (ModelError e) {
            assertThat(e.getMessage()).isNotNull();
          } catch (RuntimeException e) {
            faults.put(name, Printer.brief(Lists.of(arguments)) + " " + e);
          }
        }
      }
    }
    assertThat(faults).isEmpty();
  }
}
