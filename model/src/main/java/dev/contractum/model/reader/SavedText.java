package dev.contractum.model.reader;

import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file's text, with lines that end in a line feed, and the way it was saved.
 *
 * @param byteOrderMark whether the file starts with one
 * @param lineEnd the file's first line end
 */
public record SavedText(String text, Charset charset, boolean byteOrderMark, String lineEnd) {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 16 << 20;

  private static final String MARK = "\uFEFF";

  /** How a new file is saved. */
  public static SavedText plain(String text) {
    return new SavedText(text, StandardCharsets.UTF_8, false, "\n");
  }

  /** Reads and decodes a file; one over the limit is a model's error. */
  public static SavedText read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new ModelError(
            ModelError.READ,
            file.getFileName() + " is larger than the limit of 16 MB for a source file");
      }
      return decode(bytes);
    }
  }

  /** Takes the bytes as UTF-16 if they look it, as UTF-8 if they are, and else as Windows-1252. */
  public static SavedText decode(byte[] bytes) {
    Charset charset = wideCharset(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8)
        && text.indexOf(0xFFFD) >= 0
        && !Arrays.equals(text.getBytes(charset), bytes)) {
      charset = Charset.forName("windows-1252");
      text = new String(bytes, charset);
      if (text.indexOf(0xFFFD) >= 0) {
        // Latin-1 has a character for every byte, so saving loses none.
        charset = StandardCharsets.ISO_8859_1;
        text = new String(bytes, charset);
      }
    }
    boolean marked = text.startsWith(MARK);
    String body = marked ? text.substring(1) : text;
    return new SavedText(
        body.replace("\r\n", "\n").replace('\r', '\n'), charset, marked, firstLineEnd(body));
  }

  private static Charset wideCharset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static String firstLineEnd(String text) {
    int carriage = text.indexOf('\r');
    int feed = text.indexOf('\n');
    if (carriage < 0 || (feed >= 0 && feed < carriage)) {
      return "\n";
    }
    return feed == carriage + 1 ? "\r\n" : "\r";
  }

  /** New text in this file's manner; in UTF-8 if the file's encoding cannot hold it. */
  public byte[] encode(String newText) {
    String saved = (byteOrderMark ? MARK : "") + newText.replace("\n", lineEnd);
    try {
      ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(saved));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return bytes;
    } catch (CharacterCodingException e) {
      return saved.getBytes(StandardCharsets.UTF_8);
    }
  }
}
