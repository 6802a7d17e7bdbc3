package org.keelsat.lab.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.keelsat.Cnf;

/** Fingerprints: the first 96 bits of SHA-256, in hexadecimal. */
public final class Digests {
  private static final int BYTES = 12;

  private Digests() {}

  public static String of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  public static String of(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes), 0, BYTES);
  }

  public static String of(InputStream in) throws IOException {
    MessageDigest digest = sha256();
    new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  /** Looks at the clauses and their order, and not at the header, comments or layout of a file. */
  public static String of(Cnf formula) {
    MessageDigest digest = sha256();
    ByteBuffer buffer = ByteBuffer.allocate(1 << 13);
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      int size = formula.clauseSize(clause);
      for (int i = 0; i <= size; i++) {
        if (!buffer.putInt(i < size ? formula.literal(clause, i) : 0).hasRemaining()) {
          digest.update(buffer.flip());
          buffer.clear();
        }
      }
    }
    digest.update(buffer.flip());
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
