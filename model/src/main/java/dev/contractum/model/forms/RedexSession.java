package dev.contractum.model.forms;

import dev.contractum.model.api.Profiler;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Coverage;
import dev.contractum.model.relation.Session;
import java.util.List;

/** Redex's parameters in one model. */
public final class RedexSession extends Session {
  private final Host host;
  final Parameter defaultLanguage =
      new Parameter(
          "default-language",
          false,
          value ->
              Boolean.FALSE.equals(value)
                  ? value
                  : RedexValues.language("default-language", value));
  final Parameter cachingEnabled = new Parameter("caching-enabled?", true);
  final Parameter cacheAll = new Parameter("current-cache-all?", false);
  final Parameter traced = new Parameter("current-traced-metafunctions", Constant.EMPTY);
  final Parameter coverage =
      new Parameter("relation-coverage", Constant.EMPTY, RedexSession::coverageList);

  /** The language of patterns that name none, as those of {@code term-let}. */
  final CompiledLanguage noLanguage;

  private RedexSession(Host host) {
    this.host = host;
    noLanguage = new CompiledLanguage("", List.of(), List.of(), this);
    Profiler profiler = host.listener().profiler();
    if (profiler != null) {
      profiler.add(startProfile()::costs);
    }
  }

  public static RedexSession of(Host host) {
    return host.service(RedexSession.class, () -> new RedexSession(host));
  }

  private static Object coverageList(Object value) {
    if (!Lists.isList(value)
        || !Lists.toJava(value).stream().allMatch(Coverage.class::isInstance)) {
      throw RedexValues.violation("relation-coverage", "(listof coverage?)", value);
    }
    return value;
  }

  @Override
  public Object language() {
    return defaultLanguage.get();
  }

  @Override
  public void setLanguage(Object language) {
    defaultLanguage.restore(language);
  }

  @Override
  public boolean caching() {
    return !Boolean.FALSE.equals(cachingEnabled.get());
  }

  @Override
  protected Object traced() {
    return traced.get();
  }

  @Override
  protected Object coverage() {
    return coverage.get();
  }

  @Override
  protected void print(String text) {
    host.output().write(text);
  }
}
