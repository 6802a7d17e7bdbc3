package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Inputs whose answers are known. */
final class Formulas {
  /** Its only model is 1 -2 3. */
  static final String ONE_MODEL = "p cnf 3 4\n1 2 0\n1 -2 0\n-1 -2 0\n2 3 0\n";

  private Formulas() {}

  /** Unsatisfiable, with twice the clauses of the threshold; out of reach from 1,000 variables. */
  static Path dense(Path directory, int variables) throws IOException {
    Random random = new Random(4);
    Cnf.Builder formula = Cnf.builder();
    for (int i = 0; i < 8 * variables; i++) {
      formula.add(
          random.ints(3, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    Path file = directory.resolve("dense-" + variables + ".cnf");
    Dimacs.write(formula.build(), file);
    return file;
  }

  /** Packs {@link #ONE_MODEL} as two members, under a name that tells nothing. */
  static Path packed(Path directory, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part : new String[] {ONE_MODEL.substring(0, 20), ONE_MODEL.substring(20)}) {
      bytes.write(packed(part.getBytes(US_ASCII), format));
    }
    return Files.write(directory.resolve("packed.cnf"), bytes.toByteArray());
  }

  static byte[] packed(byte[] content, String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          case "bzip2" -> new BZip2CompressorOutputStream(bytes);
          default -> new GZIPOutputStream(bytes);
        }) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
