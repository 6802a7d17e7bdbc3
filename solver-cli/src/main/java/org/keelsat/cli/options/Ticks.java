package org.keelsat.cli.options;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a number of ticks, which may end in k, M or G. */
public final class Ticks implements ITypeConverter<Long> {
  @Override
  public Long convert(String text) {
    Matcher parts =
        Pattern.compile("([0-9]{1,18}(?:\\.[0-9]+)?)([kmg]?)")
            .matcher(text.toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      int zeros = 3 * List.of("", "k", "m", "g").indexOf(parts.group(2));
      BigDecimal ticks = new BigDecimal(parts.group(1)).movePointRight(zeros);
      if (ticks.stripTrailingZeros().scale() <= 0 && ticks.toBigInteger().bitLength() < 63) {
        return ticks.longValueExact();
      }
    }
    throw new TypeConversionException("'" + text + "' is no number of ticks, as 5000 or 1.5G");
  }
}
