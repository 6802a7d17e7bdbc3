package org.keelsat.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.Limits;
import org.keelsat.SolverConfig;
import org.keelsat.lab.experiment.Row.Outcome;
import org.keelsat.spi.RestartPolicy;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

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
          Outcome answer =
              job.instance().name().equals("f3") ? Outcome.UNSATISFIABLE : Outcome.SATISFIABLE;
          return cost == -2
              ? job.failed("<i>broken")
              : WireRunner.row(job, cost < 0 ? Outcome.UNKNOWN : answer, cost);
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
    assertThat(charts(results)).hasSize(3);
    results.writeCsv(folder.resolve("r.csv"));
    List<CSVRecord> records =
        CSVParser.parse(Files.readString(folder.resolve("r.csv")), CSVFormat.RFC4180).getRecords();
    assertThat(records).hasSize(5).allMatch(record -> record.size() == 13);
    assertThat(records.get(1).toList()).startsWith("a", "'" + ODD_NAME, "0", "satisfiable");
  }

  @Test
  void theScatterPlotHasLogarithmicAxesAndMarksEachOutcome() throws Exception {
    Element plot =
        charts(results(new long[] {1, 10, 100, 5, 5}, new long[] {2, 2, 2, 3, -1})).get(1);
    List<Double> across = new ArrayList<>();
    List<String> marks = new ArrayList<>();
    NodeList titles = plot.getElementsByTagName("title");
    for (int i = 0; i < titles.getLength(); i++) {
      Element point = (Element) titles.item(i).getParentNode();
      marks.add(point.getAttribute("class"));
      across.add(Double.valueOf(point.getAttribute("d").split("[M ]", -1)[1]));
    }
    assertThat(marks).containsExactly("disc", "disc", "disc", "square", "cross");
    assertThat(across.get(1) - across.get(0))
        .isGreaterThan(50)
        .isCloseTo(across.get(2) - across.get(1), within(0.2));
    assertThat(titles.item(0).getTextContent()).startsWith(ODD_NAME.replace('\n', '\uFFFD'));
  }

  private List<Element> charts(Results results) throws Exception {
    results.writeReport(folder.resolve("charts.html"));
    Matcher svg =
        Pattern.compile("(?s)<svg.*?</svg>")
            .matcher(Files.readString(folder.resolve("charts.html")));
    List<Element> charts = new ArrayList<>();
    while (svg.find()) {
      charts.add(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg.group())))
              .getDocumentElement());
    }
    return charts;
  }

  private record Counting() implements RestartPolicy {
    @Override
    public boolean shouldRestart() {
      return false;
    }

    @Override
    public Map<String, Long> counters() {
      return Map.of("=<a>\t=b", 4321L);
    }
  }

  @Test
  void aStrategysCounterReachesTheRowsTheExportAndTheReport() throws Exception {
    SolverConfig counting = SolverConfig.builder().restart(search -> new Counting()).build();
    Experiment experiment =
        new Experiment(
                List.of(Configuration.of("own", counting)),
                List.of(new Named("f", "0")),
                Limits.ticks(100))
            .resultsFile(folder.resolve("results.tsv"));
    WireRunner runner = new WireRunner();
    experiment.run(runner);
    Results stored = experiment.run(runner);
    assertThat(runner.jobs).hasSize(1);
    assertThat(stored.rows().get(0).counters()).containsEntry("=<a>\t=b", 4321L);
    stored.writeCsv(folder.resolve("r.csv"));
    assertThat(folder.resolve("r.csv")).content().contains("detail,'=<a>\t=b", ",4321");
    stored.writeReport(folder.resolve("r.html"));
    assertThat(folder.resolve("r.html")).content().contains("=&lt;a&gt;\uFFFD=b</td><td>4.32k<");
  }

  @Test
  void aReportOfNothingButFailuresIsWritten() throws Exception {
    results(new long[] {-2}, new long[] {-2}).writeReport(folder.resolve("r.html"));
    assertThat(folder.resolve("r.html")).content().contains("0 of 1", "failed");
  }
}
