package org.keelsat.lab.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.keelsat.heuristics.text.Fields;
import org.keelsat.heuristics.text.RecordFormat;

/** The samples of one search, and their stored form. */
public final class Trace {
  private static final RecordFormat FORMAT = new RecordFormat("keelsat-trace", 1);
  private static final String LEGEND =
      "# conflicts\tticks\tseconds\trestarts\treductions\tvariables\tmode\tglue\ttrail\tlevel\n";
  private static final String NO_MEAN = "-";

  /** No time or mean comes near this, and sums of such values stay finite. */
  private static final double GREATEST = 1e12;

  final List<Sample> samples;

  Trace(List<Sample> samples) {
    this.samples = List.copyOf(samples);
  }

  /** Reads a file that has at least one sample. */
  public static Trace read(Path file) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Fields fields : FORMAT.read(file)) {
      Sample sample =
          new Sample(
              fields.count("conflicts"),
              fields.count("ticks"),
              amount(fields, "seconds"),
              fields.count("restarts"),
              fields.count("reductions"),
              fields.count("variables"),
              fields.text("mode").strip(),
              mean(fields, "glue"),
              mean(fields, "trail"),
              mean(fields, "level"));
      fields.end();
      if (!samples.isEmpty() && goesBack(samples.get(samples.size() - 1), sample)) {
        throw fields.fault(
            "conflicts, ticks and seconds cannot fall; a file holds one search, in its order");
      }
      samples.add(sample);
    }
    if (samples.isEmpty()) {
      throw new IOException(file + ": the trace has no samples, as its search never began");
    }
    return new Trace(samples);
  }

  public void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(FORMAT.header()).append(LEGEND);
    for (Sample sample : samples) {
      text.append(
          RecordFormat.line(
              sample.conflicts(),
              sample.ticks(),
              String.format(Locale.ROOT, "%.6f", sample.seconds()),
              sample.restarts(),
              sample.reductions(),
              sample.variables(),
              sample.mode(),
              written(sample.glue()),
              written(sample.trail()),
              written(sample.level())));
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static boolean goesBack(Sample before, Sample after) {
    return after.conflicts() < before.conflicts()
        || after.ticks() < before.ticks()
        || after.seconds() < before.seconds();
  }

  private static double mean(Fields fields, String what) throws IOException {
    return fields.parsed(what, text -> text.equals(NO_MEAN) ? Double.NaN : checked(what, text));
  }

  private static double amount(Fields fields, String what) throws IOException {
    return fields.parsed(what, text -> checked(what, text));
  }

  private static double checked(String what, String text) {
    double value = Double.parseDouble(text);
    if (value >= 0 && value <= GREATEST) {
      return Math.rint(value * 1e6) / 1e6;
    }
    throw new IllegalArgumentException(
        what + " must be from 0 to " + (long) GREATEST + ", not " + value);
  }

  private static String written(double mean) {
    return Double.isNaN(mean) ? NO_MEAN : String.format(Locale.ROOT, "%.2f", mean);
  }
}
