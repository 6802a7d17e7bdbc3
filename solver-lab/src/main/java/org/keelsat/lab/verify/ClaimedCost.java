package org.keelsat.lab.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelsat.internal.io.Decoding;

/** The cost that a MaxSAT solver's output claims for its model: that of the last o line. */
final class ClaimedCost {
  private static final Pattern LINE = Pattern.compile("(?is)\\s*o(\\s.*)?");
  private static final Pattern COST =
      Pattern.compile("(?is)\\s*(\\+?[0-9]{1,40})\\s*(\\sc(\\s.*)?)?");

  private ClaimedCost() {}

  static Optional<BigInteger> of(InputStream output, String source) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(Decoding.utf8(Decoding.unpacked(output)), UTF_8));
    String last = null;
    long lastNumber = 0;
    long number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      if (LINE.matcher(line).matches()) {
        last = line.strip().substring(1);
        lastNumber = number;
      }
    }
    if (last == null) {
      return Optional.empty();
    }
    Matcher cost = COST.matcher(last);
    if (!cost.matches()) {
      throw new IOException(
          source + ": line " + lastNumber + ": an o line must give the cost as a whole number");
    }
    return Optional.of(new BigInteger(cost.group(1)));
  }
}
