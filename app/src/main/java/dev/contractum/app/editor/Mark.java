package dev.contractum.app.editor;

import dev.contractum.model.source.Span;

/** An underlined stretch of text, and what is wrong with it. */
public record Mark(int start, int end, boolean isError, String message) {
  /** Marks a place's first line only, since a whole underlined definition points at nothing. */
  public static Mark of(Span place, boolean isError, String message) {
    String text = place.source().text();
    int start = Math.max(0, Math.min(place.start(), text.length() - 1));
    int lineEnd = text.indexOf('\n', start);
    int end = lineEnd < 0 ? place.end() : Math.min(place.end(), lineEnd);
    return new Mark(start, Math.max(end, start + 1), isError, message);
  }

  /** Where this mark is after an edit; one that the edit touches shrinks or grows with it. */
  Mark edited(int position, int removed, int inserted) {
    int shift = inserted - removed;
    int newStart = start >= position + removed ? start + shift : Math.min(start, position);
    int newEnd = end > position + removed ? end + shift : Math.min(end, position);
    return new Mark(newStart, Math.max(newStart, newEnd), isError, message);
  }
}
