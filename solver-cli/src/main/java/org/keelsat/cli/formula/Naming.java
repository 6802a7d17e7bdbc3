package org.keelsat.cli.formula;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.answer.Lines;
import org.keelsat.cli.answer.LiteralLines;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.count.names.NameTable;

/**
 * Translates between variables and the names in a file's comments. A name stands in double quotes
 * where it could be taken for a number or for several words, and a quote in it is doubled.
 */
public final class Naming {
  private static final Pattern WORD = Pattern.compile("(-?)(?:\"((?:[^\"]|\"\")*+)\"|([^,\\s]+))");
  private static final Pattern NUMERIC = Pattern.compile("[-+0-9]+");
  private static final Pattern PLAIN = Pattern.compile("[^-,\"\\s][^,\"\\s]*");

  private final FormulaFile file;
  private @Nullable NameTable table;

  /** Takes a file that has been read. Its names are looked at only once one is needed. */
  public Naming(FormulaFile file) {
    this.file = file;
  }

  /** Refuses bad numbers in the options' values, which needs no file. */
  public static void checkNumbers(@Nullable String assume, @Nullable String over)
      throws IOException {
    if (assume != null) {
      NumberLists.assumptions(numbered(assume, name -> 1));
    }
    if (over != null) {
      NumberLists.variables(numbered(over, name -> 1));
    }
  }

  /** Reads the value of {@code --assume}, if it was given. */
  public int[] assumptions(@Nullable String text) throws IOException {
    return text == null
        ? new int[0]
        : NumberLists.assumptions(numbered(text, name -> variable(name, "--assume")));
  }

  /** Reads the value of {@code --over}. */
  public int[] variables(String text) throws IOException {
    return NumberLists.variables(numbered(text, name -> variable(name, "--over")));
  }

  private interface Lookup {
    int variable(String name) throws IOException;
  }

  private static String numbered(String list, Lookup lookup) throws IOException {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(list); word.find(); ) {
      String name = word.group(2) == null ? word.group(3) : word.group(2).replace("\"\"", "\"");
      boolean isNumber = NUMERIC.matcher(word.group()).matches();
      words.add(isNumber ? word.group() : word.group(1) + lookup.variable(name));
    }
    return String.join(",", words);
  }

  private int variable(String name, String option) throws IOException {
    return table()
        .variable(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s: '%s' is no number, and %s gives no variable that name"
                        .formatted(option, name, file.source())));
  }

  /** Returns a variable's name, or else its number. */
  public String label(int variable) throws IOException {
    return table().name(variable).orElseGet(() -> Integer.toString(variable));
  }

  /** Returns a literal as the options take it. */
  public String word(int literal) throws IOException {
    Optional<String> name = table().name(Math.abs(literal)).map(Console::oneLine);
    return name.isEmpty()
        ? Integer.toString(literal)
        : (literal < 0 ? "-" : "") + quoted(name.get());
  }

  private static String quoted(String name) {
    boolean plain = PLAIN.matcher(name).matches() && !NUMERIC.matcher(name).matches();
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Returns literals and a closing 0: as names on one line, or else as numbers. */
  public Lines lines(char mark, int[] literals, boolean asNames) throws IOException {
    if (!asNames) {
      return new LiteralLines(mark, literals);
    }
    StringBuilder line = new StringBuilder().append(mark);
    for (int literal : literals) {
      line.append(' ').append(word(literal));
    }
    return Lines.of(line + " 0\n");
  }

  private NameTable table() throws IOException {
    if (table == null) {
      table = file.directives().names().resolve(file.clauses(), file.source(), file);
    }
    return table;
  }
}
