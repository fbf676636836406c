package dev.contractum.viz.export;

import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.Stopped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Where the textual formats write: no checked exceptions, and short numbers in every locale. */
final class TextOut {
  private final Writer writer;

  TextOut(Writer writer) {
    this.writer = writer;
  }

  /** Writes each part; a {@code Double} is rounded to two decimals. */
  void put(Object... parts) {
    Stopped.check();
    try {
      for (Object part : parts) {
        writer.write(part instanceof Double value ? number(value) : part.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFiles.reason(e), e);
    }
  }

  void line(Object... parts) {
    put(parts);
    put("\n");
  }

  private static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    long part = hundredths % 100;
    String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
    if (part == 0) {
      return whole;
    }
    return whole + (part < 10 ? ".0" : ".") + (part % 10 == 0 ? part / 10 : part);
  }
}
