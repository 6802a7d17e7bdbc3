package org.keelsat.cli.options;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns seconds, written with digits and perhaps a point, into nanoseconds. */
public final class Seconds implements ITypeConverter<Long> {
  public static final long NO_LIMIT = Long.MAX_VALUE;

  @Override
  public Long convert(String text) {
    if (!text.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+")) {
      throw new TypeConversionException("'" + text + "' is no number of seconds, as 60 or 2.5");
    }
    return (long) (Double.parseDouble(text) * 1e9);
  }
}
