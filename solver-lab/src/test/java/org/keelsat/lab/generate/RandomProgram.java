package org.keelsat.lab.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * A random program, as text and as closures over Java's longs. The closures are the interpreter, so
 * it shares neither parser nor arithmetic with the encoding.
 */
final class RandomProgram {
  static final String END = "";
  private static final String[][] OPERATORS = {
    {"||"}, {"&&"}, {"==", "!=", "<", "<=", ">", ">="}, {"+", "-"}
  };
  private static final int TIGHTEST = OPERATORS.length;

  private record Run(Map<String, Long> values, Set<String> visited) {}

  private record Term(String text, int level, ToLongFunction<Run> value) {
    String atLeast(int needed) {
      return level >= needed ? text : "(" + text + ")";
    }

    boolean holds(Run run) {
      return value.applyAsLong(run) != 0;
    }
  }

  /** The step tells whether the run goes on. */
  private record Code(String text, Predicate<Run> step) {}

  final List<String> goals = new ArrayList<>(List.of(END));
  private final Random random;
  private final int bits;
  private final Code code;

  RandomProgram(long seed, int bits) {
    random = new Random(seed);
    this.bits = bits;
    code = block(3, 2 + random.nextInt(4), new ArrayList<>(List.of("x", "y")));
  }

  String text() {
    return "input x, y\n" + code.text();
  }

  /** Returns the goals that these inputs reach. */
  Set<String> run(long x, long y) {
    Run run = new Run(new HashMap<>(Map.of("x", x, "y", y)), new HashSet<>());
    if (code.step().test(run)) {
      run.visited().add(END);
    }
    return run.visited();
  }

  private Code block(int depth, int length, List<String> known) {
    StringBuilder text = new StringBuilder();
    Predicate<Run> steps = run -> true;
    for (int i = 0; i < length; i++) {
      Code next = statement(depth, known);
      text.append(next.text()).append(random.nextInt(4) == 0 ? "; " : "\n");
      steps = steps.and(next.step());
    }
    return new Code(text.toString(), steps);
  }

  private Code braced(int depth, List<String> known) {
    Code inner = block(depth - 1, random.nextInt(4), known);
    return new Code(" {\n" + inner.text() + "}", inner.step());
  }

  private Code statement(int depth, List<String> known) {
    int kind = random.nextInt(depth > 0 ? 12 : 7);
    Term term = term(random.nextInt(3), known);
    if (kind < 4) {
      String name = List.of("x", "y", "u", "v").get(random.nextInt(4));
      known.add(name);
      return new Code(
          name + " = " + term.text(),
          run -> {
            run.values().put(name, term.value().applyAsLong(run));
            return true;
          });
    } else if (kind == 4) {
      return new Code("assert(" + term.text() + ")", term::holds);
    } else if (kind < 7) {
      String name = "p" + goals.size();
      goals.add(name);
      return new Code(
          "point " + name,
          run -> {
            run.visited().add(name);
            return true;
          });
    }
    return kind < 10 ? branch(depth, term, known) : loop(depth, kind == 10, term, known);
  }

  private Code branch(int depth, Term condition, List<String> known) {
    List<String> knownThen = new ArrayList<>(known);
    Code then = braced(depth, knownThen);
    Code otherwise =
        switch (random.nextInt(3)) {
          case 0 -> new Code("", run -> true);
          case 1 -> braced(depth, known);
          default -> branch(depth, term(1, known), known);
        };
    known.retainAll(knownThen);
    String rest = otherwise.text().isEmpty() ? "" : " else " + otherwise.text();
    return new Code(
        "if (" + condition.text() + ")" + then.text() + rest,
        run -> (condition.holds(run) ? then : otherwise).step().test(run));
  }

  private Code loop(int depth, boolean counted, Term condition, List<String> known) {
    int limit = 1 + random.nextInt(3);
    Code body = braced(depth, counted ? known : new ArrayList<>(known));
    String head = counted ? "repeat " : "while (" + condition.text() + ") limit ";
    return new Code(
        head + limit + body.text(),
        run -> {
          for (int round = 0; counted ? round < limit : condition.holds(run); round++) {
            if (round == limit || !body.step().test(run)) {
              return false;
            }
          }
          return true;
        });
  }

  private Term term(int depth, List<String> known) {
    if (depth == 0) {
      long constant = wrap(random.nextLong());
      String name = known.get(random.nextInt(known.size()));
      return random.nextInt(4) == 0
          ? new Term(Long.toString(constant), TIGHTEST, run -> constant)
          : new Term(name, TIGHTEST, run -> run.values().get(name));
    }
    Term a = term(depth - 1, known);
    Term b = term(random.nextInt(depth), known);
    int kind = random.nextInt(11);
    if (kind == 0) {
      return new Term("-(" + a.text() + ")", TIGHTEST, run -> wrap(-a.value().applyAsLong(run)));
    } else if (kind == 1) {
      return new Term("!" + a.atLeast(TIGHTEST), TIGHTEST, run -> a.holds(run) ? 0 : 1);
    } else if (kind == 2) {
      Term c = term(depth - 1, known);
      String text = a.atLeast(0) + " ? " + b.text() + " : " + c.text();
      return new Term(text, -1, run -> (a.holds(run) ? b : c).value().applyAsLong(run));
    }
    int level = kind < 5 ? kind - 3 : kind < 8 ? 2 : 3;
    String operator = OPERATORS[level][random.nextInt(OPERATORS[level].length)];
    return new Term(
        a.atLeast(level == 2 ? 3 : level) + " " + operator + " " + b.atLeast(level + 1),
        level,
        run -> apply(operator, a.value().applyAsLong(run), b.value().applyAsLong(run)));
  }

  private long apply(String operator, long a, long b) {
    if (operator.equals("+") || operator.equals("-")) {
      return wrap(operator.equals("+") ? a + b : a - b);
    }
    boolean holds =
        switch (operator) {
          case "||" -> a != 0 || b != 0;
          case "&&" -> a != 0 && b != 0;
          case "==" -> a == b;
          case "!=" -> a != b;
          case "<" -> a < b;
          case "<=" -> a <= b;
          case ">" -> a > b;
          default -> a >= b;
        };
    return holds ? 1 : 0;
  }

  private long wrap(long value) {
    return (value << (Long.SIZE - bits)) >> (Long.SIZE - bits);
  }
}
