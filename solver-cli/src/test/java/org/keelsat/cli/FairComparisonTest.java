package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Knob;

/** What a user learns about techniques and knobs from the commands. */
class FairComparisonTest {
  @TempDir Path folder;

  private Run compare(String... texts) {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "compare",
                "--generate",
                "pigeonhole --holes 7",
                "--tick-limit",
                "2M",
                "--quiet",
                "--output",
                folder));
    List.of(texts).forEach(text -> args.addAll(List.of("--config", text)));
    Run run = Run.of(args.toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sat                      | sat; branching=vsids          | lucky-phases,model-repair,look-ahead
          minisat                  | disable=lucky-phases          | model-repair,look-ahead
          sat                      | phase=saved; enable=look-ahead | lucky-phases,model-repair
          sat                      | sat; disable=look-ahead,probing |
          minisat                  | branching=lrb                 |
          minisat                  | minisat; enable=look-ahead    |
          """)
  void compareWarnsOfATechniqueThatNobodyNamed(String first, String second, String unnamed)
      throws IOException {
    String warnings = compare(first, second).err();
    String report = Files.readString(folder.resolve("report.html"));
    if (unnamed == null) {
      assertThat(warnings + report).doesNotContain("did not name");
    } else {
      assertThat(warnings).hasLineCount(1).contains('"' + first + '"', '"' + second + '"');
      assertThat(List.of(warnings, report))
          .allMatch(text -> text.contains("add enable=" + unnamed + " "));
    }
  }

  @Test
  void theReportAndSolveShowWhatRan() {
    compare("sat", "sat; branching=vsids");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("look-ahead</td><td>on</td><td>off<", "probing</td><td>on</td><td>on<");
    assertThat(Run.withInput("1 0", "-", "--branching", "lrb", "--enable", "look-ahead").out())
        .contains("c switched off: lucky-phases,model-repair");
    assertThat(Run.withInput("1 0", "-").out()).doesNotContain("switched off");
    Run.withInput("1 0", "-", "--enable", "probing", "--disable", "probing")
        .assertFailedWith("the same technique");
  }

  @Test
  void aKnobIsListedAndEachValueOfItsSweepIsAnotherSearch() throws IOException {
    assertThat(Run.of("list").out())
        .contains("Tuning knobs")
        .contains(Knob.all().stream().map(Knob::toString).toList());
    assertThat(compare("k: probing-interval=100..400*2").out())
        .contains(" k 100", " k 200", " k 400");
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .map(line -> List.of(line.split(",", -1)).subList(5, 9))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
