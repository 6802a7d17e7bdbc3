package org.keelsat.cli.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.internal.io.Decoding;

/** A formula's text, of which the start has shown whether it is WCNF or CNF. */
record CnfOrWcnf(InputStream text, boolean isWeighted) {
  private static final int START_BYTES = 1 << 20;
  private static final Pattern HEADER_OR_HARD_CLAUSE =
      Pattern.compile("(?imd)(?:^|\\r)[ \\t]*+(?:(p[ \\t]+wcnf|h\\s)|p\\s)");
  private static final Pattern NAMED_WCNF = Pattern.compile("(?is).*\\.wcnf(\\.(gz|xz|bz2))?");

  /** Without a header or a hard clause, only the name tells a weight from a literal. */
  static CnfOrWcnf of(InputStream in, String source) throws IOException {
    try {
      InputStream text = Decoding.utf8(Decoding.unpacked(in));
      byte[] start = new byte[START_BYTES];
      int size = text.readNBytes(start, 0, START_BYTES);
      Matcher sign =
          HEADER_OR_HARD_CLAUSE.matcher(new String(start, 0, size, StandardCharsets.ISO_8859_1));
      return new CnfOrWcnf(
          new SequenceInputStream(new ByteArrayInputStream(start, 0, size), text),
          sign.find() ? sign.group(1) != null : NAMED_WCNF.matcher(source).matches());
    } catch (IOException failure) {
      throw new IOException(source + ": " + Decoding.reasonOf(failure), failure);
    }
  }
}
