package org.keelsat.heuristics.selector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Cnf;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.heuristics.forest.ForestText;

class SelectorTest {
  private static final Path FIXTURE = Path.of("src", "test", "resources", "selector-1.txt");
  private static final Cnf PATH = Cnf.builder().add(1, 2).add(2, 3).add(3, 4).build();

  private static String fixture() throws IOException {
    return Files.readString(FIXTURE).replace("\r", "");
  }

  @Test
  void versionOneChoosesTheLeastSumOfRegrets() throws IOException {
    Selector selector = Selector.read(FIXTURE);

    assertThat(selector.choose(Cnf.builder().add(1, 2).add(2, 3).build()))
        .hasToString("glucose; branching=chb");
    assertThat(selector.choose(Cnf.builder().add(1, 2, 3, 4).build()))
        .hasToString("glucose; branching=chb");
    assertThat(selector.choose(PATH)).hasToString("minisat; disable=probing");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true"})
  void readsTheEncodingsThatAFormulaMayHave(Charset charset, boolean marked, @TempDir Path folder)
      throws IOException {
    String text = (marked ? "\uFEFF" : "") + fixture().replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("selector"), text, charset);

    assertThat(ForestText.of(ForestText.read(file))).isEqualTo(fixture());
  }

  @Test
  void aChoiceSetsOnlyWhatItNames() throws IOException {
    Selector.Choice choice = Selector.parse(fixture()).choose(PATH);

    SolverConfig config = choice.applyTo(SolverConfig.builder().seed(7)).build();

    assertThat(config.seed()).isEqualTo(7);
    assertThat(config.isEnabled(Technique.PROBING)).isFalse();
    assertThat(choice.config().preset().orElseThrow().name()).isEqualTo("minisat");
  }

  @Test
  void isWrittenAsItWasRead() throws IOException {
    assertThat(ForestText.of(ForestText.read(FIXTURE))).isEqualTo(fixture());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          selector 1 | selector 2 | line 1: the file has version 2
          =chb | =nothing | line 2: configuration "glucose; branching=nothing"
          variables | vars | line 5: the feature must be one of clauses, variables
          3.0 | NaN | line 5: the threshold must be finite
          120.5 | 120,5 | line 6: the regret of configuration 2 must be a number
          ~120.5 | '' | line 6: the regret of configuration 2 is missing
          120.5 | 120.5~1 | line 6: field 4, "1", is one too many
          leaf~800.0~0.0 | '' | line 10: "tree" is not expected here
          end | end;end | line 13: nothing may follow
          """)
  void aFaultHasItsLineAndCause(String right, String wrong, String cause) throws IOException {
    String text =
        fixture().replace(right.replace('~', '\t'), wrong.replace('~', '\t').replace(';', '\n'));

    assertThatIOException().isThrownBy(() -> Selector.parse(text)).withMessageContaining(cause);
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
    String text = fixture().strip();
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatIOException().isThrownBy(() -> Selector.parse(cut));
    }
  }

  @Test
  void anEndlessTreeIsRefused() {
    String text =
        "keelsat-selector 1\nconfiguration\tdefault\ntree\n" + "split\tratio\t1\n".repeat(50_000);

    assertThatIOException().isThrownBy(() -> Selector.parse(text)).withMessageContaining("deep");
  }
}
