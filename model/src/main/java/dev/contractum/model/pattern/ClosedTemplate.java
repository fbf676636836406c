package dev.contractum.model.pattern;

/** A template without pattern variables, as {@code term} writes one: it needs only its links. */
public final class ClosedTemplate {
  private final Builder builder;
  private final int frameSize;

  public ClosedTemplate(Template template, MatchSettings settings) {
    Layout layout = new Layout();
    builder = new Builders(layout, settings).compile(template);
    frameSize = layout.size();
  }

  public Object build(Object[] links) {
    Object[] frame = new Object[frameSize];
    frame[Program.LINKS] = links;
    return builder.build(frame);
  }
}
