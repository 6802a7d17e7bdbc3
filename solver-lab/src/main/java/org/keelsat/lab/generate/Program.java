package org.keelsat.lab.generate;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.keelsat.Model;
import org.keelsat.internal.io.Decoding;
import org.keelsat.lab.output.SavedOutput;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.Verdict;

/**
 * A small program on integers of one width, with a goal: its end, or a {@linkplain #reaching named
 * point}. {@link Generator#program} turns it into a formula that has one model for each choice of
 * inputs that reaches the goal. The language extends that of Bertels (2016, chapter 3), and {@code
 * docs/programs.md} defines it. Immutable.
 *
 * <pre>{@code
 * Program program = Program.parse("input x; assert(x + 1 < x)", 8);
 * Result result = solver.add(Generator.program(program).toCnf()).solve();
 * program.inputs(result.model());   // {x=127}
 * }</pre>
 *
 * <p>A program has at most 1,000,000 characters and 10,000 variables, and nests at most 64 deep.
 * With its loops unrolled, its operations times its bits are at most 2,000,000.
 */
public final class Program {
  private static final String FROM_TEXT = "program";

  private final Syntax syntax;
  private final Recipe recipe;
  private final @Nullable String goal;

  private Program(Syntax syntax, Recipe recipe, @Nullable String goal) {
    this.syntax = syntax;
    this.recipe = recipe;
    this.goal = goal;
  }

  /**
   * Parses a program, whose goal is its end.
   *
   * @param bits the width of every integer, from 2 to 64
   * @throws ProgramException if the text has a fault or passes a limit
   */
  public static Program parse(String text, int bits) {
    return parse(FROM_TEXT, text, bits);
  }

  /** Reads a file as {@link #read(InputStream, String, int)} does. */
  public static Program read(Path file, int bits) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), bits);
    }
  }

  /**
   * Reads and {@linkplain #parse parses} a program in UTF-8, UTF-16 or UTF-32. The stream may be
   * gzip, and is left open.
   *
   * @param source what messages and the formula's comment call the stream
   */
  public static Program read(InputStream in, String source, int bits) throws IOException {
    // With one character past the limit, the parser can say where the limit falls.
    CharBuffer text = CharBuffer.allocate(Tokens.MAX_CHARACTERS + 1);
    try {
      Reader reader =
          new InputStreamReader(Decoding.utf8(Decoding.unpacked(in)), StandardCharsets.UTF_8);
      int count;
      do {
        count = reader.read(text);
      } while (count > 0);
    } catch (IOException failure) {
      throw new IOException(source + ": " + Decoding.reasonOf(failure), failure);
    }
    return parse(source, text.flip().toString(), bits);
  }

  private static Program parse(String source, String text, int bits) {
    Checks.range("bits", bits, 2, Long.SIZE);
    Recipe recipe = Recipe.of("program").withFile(source, text.hashCode()).with("bits", bits);
    return new Program(ProgramParser.parse(source, text, bits), recipe, null);
  }

  /**
   * Returns this program with the statement {@code point NAME} as its goal. What a run does after
   * it first comes there does not matter.
   *
   * @throws IllegalArgumentException if the program has no such point
   */
  public Program reaching(String point) {
    if (!syntax.points().contains(point)) {
      String known =
          syntax.points().isEmpty()
              ? "mark one with the statement \"point NAME\""
              : "it has " + String.join(", ", syntax.points());
      throw new IllegalArgumentException("the program has no point \"" + point + "\"; " + known);
    }
    return new Program(syntax, recipe, point);
  }

  /**
   * Returns the inputs that a model of this program's formula stands for, by name and in the order
   * of their declaration. The map is unmodifiable. The program is run on them as a check.
   *
   * @throws IllegalArgumentException if they do not reach the goal: the model is another formula's
   */
  public Map<String, Long> inputs(Model model) {
    return decode(model::isTrue);
  }

  /**
   * Returns the {@linkplain #inputs(Model) inputs} from any solver's saved output, in a form that
   * {@link ModelChecker} reads. The stream is left open.
   *
   * @param source what messages call the stream
   * @throws IOException if the stream fails, or holds no model of this program's formula
   */
  public Map<String, Long> inputs(InputStream output, String source) throws IOException {
    SavedOutput saved = SavedOutput.read(output, source);
    String flaw = saved.flaw().orElse(null);
    if (flaw == null) {
      Verdict verdict = ModelChecker.check(Generator.program(this).toCnf(), saved::has);
      if (verdict.isAccepted()) {
        return decode(saved::has);
      }
      flaw = verdict.explanation();
    }
    throw new IOException(source + ": no model of this program, point and width: " + flaw);
  }

  Family family() {
    return new Reachability(syntax, goal, goal == null ? recipe : recipe.with("reach", goal));
  }

  private Map<String, Long> decode(IntPredicate isTrue) {
    int bits = syntax.bits();
    long[] values = new long[syntax.inputs().size()];
    Map<String, Long> named = new LinkedHashMap<>();
    for (int input = 0; input < values.length; input++) {
      for (int bit = 0; bit < bits; bit++) {
        if (isTrue.test(Reachability.variable(syntax, input, bit))) {
          values[input] |= (bit == bits - 1 ? -1L : 1L) << bit;
        }
      }
      named.put(syntax.inputs().get(input), values[input]);
    }
    WordCircuit constants = new WordCircuit(new Gates(0, clause -> {}), bits);
    int reached =
        Unrolling.reaches(syntax, goal, constants, input -> constants.constant(values[input]));
    Checks.require(
        reached == WordCircuit.TRUE,
        "the model's inputs do not reach the goal, so it is no model of this program's formula");
    return Collections.unmodifiableMap(named);
  }
}
