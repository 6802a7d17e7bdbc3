package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AnalyzeTest {
  /** Soni's example in section 2.8.2, whose coefficient is 7/12 and leans negative. */
  private static final String EXAMPLE = "p cnf 4 3\n1 -2 4 0\n-2 -3 -4 0\n2 0\n";

  @Test
  void printsText() {
    assertThat(Run.withInput(EXAMPLE, "analyze", "-").out().lines())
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
    assertThat(Run.withInput(EXAMPLE, "analyze", "-", "--json").out())
        .startsWith(
            "{\"version\": 1, \"variables\": 4, \"clauses\": 3, \"balance\": -0.58333333333")
        .endsWith(
            """
            , "literals": 7, "positiveLiterals": 3, "negativeLiterals": 4, \
            "clauseLengths": {"1": 1, "3": 2}}
            """);
    assertThat(Run.withInput("p cnf 0 0\n", "analyze", "--json", "-").out())
        .contains("\"balance\": 0.0,", "\"clauseLengths\": {}}");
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
