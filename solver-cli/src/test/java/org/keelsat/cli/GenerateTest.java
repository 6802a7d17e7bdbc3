package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.cli.io.Console;

class GenerateTest {
  private static Run generate(String arguments) {
    return Run.of((Object[]) ("generate " + arguments).strip().split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          random --variables 9 --clauses 4 --min-length 1 --max-length 2 --positive 1 --seed 3 | p cnf 9 4 | 10
          random --variables 100 --positive 1e-1 --clauses 5                  | p cnf 100 5    | 10
          random --variables 5 --clauses 300 --seed -4                        | p cnf 5 300    | 20
          planted --variables 20 --clauses 400 --length 4 --agreement 0.4     | p cnf 20 400   | 10
          modularity --variables 90 --clauses 50 --communities 9 --seed 2     | p cnf 90 50    | 10
          colouring --vertices 10 --edges 30 --colours 4 --seed 1             | p cnf 40 190   | 10
          pigeonhole --holes 4                                                | p cnf 20 45    | 20
          pigeonhole --holes 4 --pigeons 4                                    | p cnf 16 28    | 10
          factoring --product 1009                                            | --product 1009 | 20
          factoring --bits 3                                                  | --product 35   | 10
          """)
  void aFormulaSolvesAndItsCommentMakesItAgain(String arguments, String part, int exitCode) {
    String formula = generate(arguments).out();

    assertThat(formula).contains(part + "\n");
    assertThat(Run.withInput(formula, "-", "--strict").exitCode()).isEqualTo(exitCode);
    String comment = formula.substring("c keelsat generate ".length(), formula.indexOf('\n'));
    assertThat(generate(comment)).isEqualTo(new Run(0, formula, ""));
  }

  @Test
  void clausesDefaultToTheThreshold() {
    assertThat(generate("random --variables 100").out()).contains("p cnf 100 427\n");
    assertThat(generate("random --variables 100 --positive 0.2").out())
        .contains("p cnf 100 1130\n");
  }

  @Test
  void writesToAFileOrIntoADirectory(@TempDir Path folder) {
    String formula = generate("pigeonhole --holes 2").out();
    for (String output : new String[] {folder.toString(), folder + "/new/"}) {
      Path named = Path.of(output, "pigeonhole-pigeons3-holes2.cnf");
      Run run = Run.of("generate", "pigeonhole", "--holes", 2, "--output", output);
      assertThat(run.out().lines()).containsExactly(named.toString());
      assertThat(named).hasContent(formula);
    }
    Path file = folder.resolve("a.cnf");
    assertThat(Run.of("generate", "pigeonhole", "--holes", 2, "--output", file))
        .isEqualTo(new Run(0, "", ""));
    assertThat(file).hasContent(formula);
    Run.of("generate", "pigeonhole", "--holes", 2, "--output", file + "/")
        .assertFailedWith("a.cnf", "this is a file");
  }

  @Test
  void stopsWhenTheReaderHasGone() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            System.in, new PrintStream(closed, true, UTF_8), new PrintStream(err, true, UTF_8));

    int code = Main.run("generate random --variables 500000000".split(" ", -1), console);

    new Run(code, "", err.toString(UTF_8)).assertFailedWith("standard output");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                      | name a family: random, planted
          magic                                                   | magic
          random                                                  | --variables
          random --variables 0                                    | variables must be from 1
          random --variables 2                                    | max-length 3 exceeds variables 2
          random --variables 9 --clauses -1                       | clauses must be from 0
          random --variables 9 --clauses 4294967297               | --clauses
          random --variables 9 --clauses 1 --min-length 4         | min-length 4 exceeds max-length 3
          random --variables 9 --clauses 1 --min-length 0         | min-length must be
          random --variables 9 --positive 80                      | positive must be a probability
          random --variables 9 --clauses 1 --positive NaN         | positive must be a probability
          random --variables 9 --positive 0.95                    | no threshold is known for positive 0.95
          random --variables 9 --max-length 4                     | give --clauses
          random --variables 2000000000                           | more than 2147483000 clauses
          random --variables 9 --output absent/a.cnf              | directory does not exist
          random --variables 9 --output=                          | --output is empty
          planted --variables 9 --clauses 1 --agreement 0         | agreement must be
          modularity --variables 9 --clauses 1 --communities 0    | communities 0 is below length 3
          modularity --variables 9 --clauses 1 --communities 4    | leave no room
          modularity --variables 9 --clauses 1 --communities 3    | modularity must be from 0 to 1 - 1/3
          colouring --vertices 13 --edges 57                      | at most 56 edges, not 57
          colouring --vertices 2000000000 --edges 1               | more than 2147483000 variables
          pigeonhole --holes 0                                    | holes must be
          pigeonhole --holes 2000                                 | more than 2147483000 clauses
          factoring                                               | either --bits
          factoring --bits 4 --product 35                         | either --bits
          factoring --bits 1                                      | bits must be from 2 to 1024
          factoring --product 3                                   | product must be at least 4
          """)
  void impossibleParametersAreNamed(String arguments, String cause) {
    Run run = generate(arguments);
    run.assertFailedWith(cause);
    assertThat(run.out()).isEmpty();
  }
}
