package org.keelsat.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes what a stream's first bytes say was done to it: gzip, and the encodings of Unicode. */
public final class Decoding {
  private static final int LOOKAHEAD = 8;
  private static final int BUFFER_SIZE = 1 << 16;

  private Decoding() {}

  /** A stream whose first bytes can be looked at before it is read. */
  public static final class Peeked extends PushbackInputStream {
    private final byte[] head;

    /** Reads ahead by eight bytes. Closing this stream closes {@code in}. */
    public Peeked(InputStream in) throws IOException {
      super(in, LOOKAHEAD);
      head = readHead(in);
      unread(head);
    }

    // FileInputStream.readNBytes(int) seeks in some JDKs, which a pipe refuses.
    private static byte[] readHead(InputStream in) throws IOException {
      byte[] bytes = new byte[LOOKAHEAD];
      return Arrays.copyOf(bytes, in.readNBytes(bytes, 0, LOOKAHEAD));
    }

    private boolean startsWith(String magic) {
      return Decoding.startsWith(head, magic);
    }

    /** Tells whether the stream starts as an xz archive does. */
    public boolean isXz() {
      return startsWith("\u00FD7zXZ\0");
    }

    /** Tells whether the stream starts as a bzip2 archive does. */
    public boolean isBzip2() {
      return startsWith("BZh");
    }

    /** Never 0: on a pipe, GZIPInputStream would take 0 for the end and drop later members. */
    @Override
    public int available() {
      return 1;
    }
  }

  /**
   * Unpacks the stream if it is gzip.
   *
   * @throws IOException if it is an archive of another kind
   */
  public static Peeked unpacked(InputStream in) throws IOException {
    Peeked bytes = new Peeked(in);
    if (bytes.startsWith("\u001F\u008B")) {
      bytes = new Peeked(new GZIPInputStream(bytes, BUFFER_SIZE));
    }
    if (bytes.isXz()) {
      throw packedWith("xz");
    } else if (bytes.isBzip2()) {
      throw packedWith("bzip2");
    } else if (bytes.startsWith("PK\3\4")) {
      throw packedWith("zip");
    } else if (bytes.startsWith("(\u00B5/\u00FD")) {
      throw packedWith("zstd");
    } else if (bytes.startsWith("]\0\0")) {
      throw packedWith("lzma");
    } else if (bytes.startsWith("7z\u00BC\u00AF")) {
      throw packedWith("7z");
    } else if (bytes.startsWith("\u001F\u009D")) {
      throw packedWith("compress");
    }
    return bytes;
  }

  /** Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. Other bytes pass as is. */
  public static InputStream utf8(Peeked bytes) throws IOException {
    Charset wide = wideCharsetOf(bytes.head);
    if (wide != null) {
      return new Transcoded(bytes, wide);
    } else if (bytes.startsWith("\u00EF\u00BB\u00BF")) {
      bytes.skipNBytes(3);
    }
    return bytes;
  }

  /** Returns the form of UTF-16 or UTF-32 that a text's first bytes show, or null for neither. */
  public static @Nullable Charset wideCharsetOf(byte[] text) {
    if (startsWith(text, "\u00FF\u00FE\0\0") || startsWith(text, "\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    } else if (startsWith(text, "\u00FF\u00FE") || startsWith(text, "\u00FE\u00FF")) {
      return StandardCharsets.UTF_16;
    } else if (startsWithAsciiInUtf16(text, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWithAsciiInUtf16(text, 1) ? StandardCharsets.UTF_16BE : null;
  }

  /** Says why a stream failed. An unpacker that meets the end too soon gives no message. */
  public static String reasonOf(IOException failure) {
    return failure instanceof EOFException
        ? "the archive is cut off"
        : "cannot be read: " + failure.getMessage();
  }

  /** Each char of the magic stands for one byte. */
  private static boolean startsWith(byte[] bytes, String magic) {
    int length = Math.min(bytes.length, magic.length());
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1).equals(magic);
  }

  private static boolean startsWithAsciiInUtf16(byte[] text, int lowByte) {
    for (int i = 0; i < LOOKAHEAD; i++) {
      if (i == text.length || (i % 2 == lowByte ? text[i] < '\t' : text[i] != 0)) {
        return false;
      }
    }
    return true;
  }

  private static IOException packedWith(String format) {
    return new IOException("it is packed with " + format + "; unpack it first");
  }

  private static final class Transcoded extends InputStream {
    private final Reader text;
    private final char[] chars = new char[BUFFER_SIZE];
    private byte[] bytes = new byte[0];
    private int position;

    Transcoded(InputStream in, Charset charset) {
      text = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? bytes[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!hasMore()) {
        return -1;
      }
      int count = Math.min(length, bytes.length - position);
      System.arraycopy(bytes, position, target, offset, count);
      position += count;
      return count;
    }

    private boolean hasMore() throws IOException {
      if (position == bytes.length) {
        int count = text.read(chars);
        bytes = new String(chars, 0, Math.max(count, 0)).getBytes(StandardCharsets.UTF_8);
        position = 0;
      }
      return position < bytes.length;
    }
  }
}
