package org.keelsat.cli.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.internal.io.Decoding;

/** A formula's text, of which the start has shown the format. */
record FormulaText(InputStream text, Format format) {
  enum Format {
    CNF("CNF"),
    WCNF("WCNF (weighted MaxSAT)"),
    OPB("OPB (pseudo-Boolean)");

    final String description;

    Format(String description) {
      this.description = description;
    }
  }

  private static final int START_BYTES = 1 << 20;
  private static final Pattern HEADER_OR_HARD_CLAUSE =
      Pattern.compile("(?imd)(?:^|\\r)[ \\t]*+(?:(p[ \\t]+wcnf|h\\s)|p\\s)");
  private static final Pattern NAMED_WCNF = Pattern.compile("(?is).*\\.wcnf(\\.(gz|xz|bz2))?");
  private static final Pattern START_OF_OPB =
      Pattern.compile("(?i)\\s*+(?:\\*|(?:min|max|soft)\\s*+:|[^cph][^\\r\\nc<=>]*+[<=>])");
  private static final Pattern NAMED_OPB = Pattern.compile("(?is).*\\.(opb|wbo)(\\.(gz|xz|bz2))?");

  static FormulaText of(InputStream in, String source) throws IOException {
    try {
      InputStream text = Decoding.utf8(Decoding.unpacked(in));
      byte[] start = new byte[START_BYTES];
      int size = text.readNBytes(start, 0, START_BYTES);
      return new FormulaText(
          new SequenceInputStream(new ByteArrayInputStream(start, 0, size), text),
          formatOf(new String(start, 0, size, StandardCharsets.ISO_8859_1), source));
    } catch (IOException failure) {
      throw new IOException(source + ": " + Decoding.reasonOf(failure), failure);
    }
  }

  /** Without a header or a hard clause, only the name tells a weight from a literal. */
  private static Format formatOf(String start, String source) {
    if (START_OF_OPB.matcher(start).lookingAt() || NAMED_OPB.matcher(source).matches()) {
      return Format.OPB;
    }
    Matcher sign = HEADER_OR_HARD_CLAUSE.matcher(start);
    boolean weighted = sign.find() ? sign.group(1) != null : NAMED_WCNF.matcher(source).matches();
    return weighted ? Format.WCNF : Format.CNF;
  }
}
