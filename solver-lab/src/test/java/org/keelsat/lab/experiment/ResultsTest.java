package org.keelsat.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Row.Outcome;

class ResultsTest {
  private static final String ODD_NAME = "=1+1,\"<b>&\n.cnf";

  @TempDir Path folder;

  private record Named(String name, String fingerprint) implements InstanceSource {
    @Override
    public Cnf load(Dimacs.WarningHandler warnings) {
      return Cnf.builder().build();
    }
  }

  /** Each array has one configuration's ticks: -1 reaches the limit of 100, and -2 fails. */
  private static Results results(long[] first, long[] second) throws Exception {
    WireRunner runner = new WireRunner();
    runner.work =
        job -> {
          long[] costs = job.configuration().name().equals("a") ? first : second;
          long cost = costs[Integer.parseInt(((Named) job.instance()).fingerprint())];
          return cost == -2
              ? job.failed("<i>broken")
              : WireRunner.row(job, cost < 0 ? Outcome.UNKNOWN : Outcome.SATISFIABLE, cost);
        };
    Configuration any = Configuration.parse("default");
    List<Named> instances =
        IntStream.range(0, first.length)
            .mapToObj(i -> new Named(i == 0 ? ODD_NAME : "f" + i, Integer.toString(i)))
            .toList();
    return new Experiment(List.of(any.named("a"), any.named("<u>")), instances, Limits.ticks(100))
        .run(runner);
  }

  @Test
  void standingsAreAsWorkedOutByHand() throws Exception {
    Results results = results(new long[] {10, -1, 30, -1}, new long[] {20, 40, -2, -1});
    assertThat(results.standings())
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(
            new Standing("a", 4, 2, 0, 110, 1), new Standing("<u>", 4, 2, 1, 115, 0.75));
    assertThat(results.virtualBest())
        .usingRecursiveComparison()
        .isEqualTo(new Standing("virtual best", 4, 3, 0, 70, 1));
  }

  @Test
  void theWilcoxonTestCountsSignPatterns() throws Exception {
    // One pair is equal. Of the 64 ways to sign ranks 1 to 6, 3 give a sum of at most 2.
    Results results =
        results(new long[] {9, 10, 12, 10, 10, 10, 10}, new long[] {9, 11, 10, 13, 14, 15, 16});
    assertThat(results.pValue("a", "<u>")).isCloseTo(2 * 3 / 64.0, within(1e-12));
    assertThat(results.pValue("a", "a")).isEqualTo(1);
  }

  @Test
  void namesStayTextInTheReportAndTheExport() throws Exception {
    Results results = results(new long[] {0, 50}, new long[] {-2, -1});
    results.writeReport(folder.resolve("r.html"));
    String page = Files.readString(folder.resolve("r.html"));
    assertThat(page)
        .contains("=1+1,&quot;&lt;b&gt;&amp;", "&lt;u&gt;", "&lt;i&gt;broken")
        .doesNotContain("<b>", "<u>", "<i>", "<script", "src=\"http");
    if (!page.contains("cannot draw text")) {
      assertThat(page.split("data:image/png", -1)).hasSize(4);
    }
    results.writeCsv(folder.resolve("r.csv"));
    List<CSVRecord> records =
        CSVParser.parse(Files.readString(folder.resolve("r.csv")), CSVFormat.RFC4180).getRecords();
    assertThat(records).hasSize(5).allMatch(record -> record.size() == 13);
    assertThat(records.get(1).toList()).startsWith("a", "'" + ODD_NAME, "0", "satisfiable");
  }

  @Test
  void aReportOfNothingButFailuresIsWritten() throws Exception {
    results(new long[] {-2}, new long[] {-2}).writeReport(folder.resolve("r.html"));
    assertThat(folder.resolve("r.html")).content().contains("0 of 1", "failed");
  }
}
