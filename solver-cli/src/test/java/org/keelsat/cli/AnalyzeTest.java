package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeTest {
  /** Soni's example in section 2.8.2, whose coefficient is 7/12 and leans negative. */
  private static final String EXAMPLE = "p cnf 4 3\n1 -2 4 0\n-2 -3 -4 0\n2 0\n";

  /** A triangle with a tail, whose only model is 1 -2 3 -4. */
  private static final String FORCED = "p cnf 4 4\n1 0\n-1 -2 0\n-1 2 3 0\n-3 -4 0\n";

  @Test
  void printsText() {
    assertThat(Run.withInput(EXAMPLE, "analyze", "-", "--summary").out().lines())
        .containsExactly(
            "variables 4",
            "clauses 3",
            "literals 7",
            "positive literals 3",
            "negative literals 4",
            "balance -0.5833",
            "clauses of length 1: 1",
            "clauses of length 3: 2");
  }

  @Test
  void printsJson() {
    assertThat(Run.withInput(EXAMPLE, "analyze", "-", "--json", "--summary").out())
        .startsWith(
            "{\"version\": 1, \"variables\": 4, \"clauses\": 3, \"balance\": -0.58333333333")
        .endsWith(
            """
            , "literals": 7, "positiveLiterals": 3, "negativeLiterals": 4, \
            "clauseLengths": {"1": 1, "3": 2}}
            """);
    assertThat(Run.withInput("p cnf 0 0\n", "analyze", "--json", "-").out())
        .contains("\"balance\": 0.0,", "\"clauseLengths\": {},", "\"vertices\": 0,");
  }

  @Test
  void printsTheStructureAsText() {
    assertThat(Run.withInput(FORCED, "analyze", "-", "--values").out())
        .startsWith("variables 4\n")
        .contains(
            """
            interaction graph
              vertices 4
              edges 4
              components 1
              largest component 4
              treewidth at most 2
            """,
            "local optima 10\n  false clauses: least 0, median 0, most 0\n",
            "  values 1 -2 3 -4\n",
            "graph after fixing it\n  vertices 0\n")
        .doesNotContain("budget");
  }

  @Test
  void printsTheStructureAsJson() {
    assertThat(Run.withInput(FORCED, "analyze", "-", "--json", "--values").out())
        .hasLineCount(1)
        .startsWith("{\"version\": 1, \"variables\": 4, \"clauses\": 4, \"balance\": -0.3333")
        .contains(
            """
            "before": {"vertices": 4, "edges": 4, "components": 1, "largestComponent": 4, \
            "componentSizes": {"4": 1}, "treewidthBound": 2, "modularity": 0.27160""",
            "\"pseudoBackbone\": {\"size\": 4, \"implied\": 0, \"falsified\": 0, ",
            "\"values\": [1, -2, 3, -4]}, \"after\": {\"vertices\": 0, ")
        .endsWith("\"modularityRanOut\": false}}\n");
  }

  @Test
  void saysWhenABudgetRanOut() {
    String formula = Run.of("generate", "random", "--variables", 5000).out();

    assertThat(Run.withInput(formula, "analyze", "-", "--effort", "0.001").out())
        .contains("local optima 2 (out of budget; raise --effort)");
    Run.withInput(FORCED, "analyze", "-", "--effort", "0").assertFailedWith("from 0.001 to 1000");
  }

  @Test
  void writesAPicture(@TempDir Path folder) throws IOException {
    Path picture = folder.resolve("graph.png");

    assertThat(Run.withInput(FORCED, "analyze", "-", "--picture", picture).exitCode()).isZero();
    assertThat(Files.readAllBytes(picture)).startsWith(0x89, 'P', 'N', 'G');
  }

  @Test
  void refusesABadPictureBeforeItReads(@TempDir Path folder) throws IOException {
    Path input = Files.writeString(folder.resolve("formula.png"), FORCED);

    Run.of("analyze", "none", "--picture", folder.resolve("a.svg")).assertFailedWith(".png");
    Run.of("analyze", "none", "--picture", folder.resolve("no/a.png"))
        .assertFailedWith("directory");
    Run.of("analyze", "none", "--picture", input, "--summary").assertFailedWith("--summary");
    Run.of("analyze", input, "--picture", input).assertFailedWith("overwrite");
    assertThat(folder.toFile().list()).containsExactly("formula.png");
  }

  @Test
  void refusesWhatSolveRefuses() {
    Run.withInput("1 x 0", "analyze", "-", "--strict").assertFailedWith("standard input", "line 1");
  }

  @Test
  void solvePrintsTheBalanceUnlessQuiet() {
    assertThat(Run.withInput(EXAMPLE, "-").out()).contains("c balance -0.5833\n");
    assertThat(Run.withInput("p cnf 1 1\n1 0\n", "-").out()).contains("c balance 1.0000\n");
    assertThat(Run.withInput(EXAMPLE, "-", "--quiet").out()).doesNotContain("balance");
  }
}
