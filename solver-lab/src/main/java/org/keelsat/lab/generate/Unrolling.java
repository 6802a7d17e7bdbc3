package org.keelsat.lab.generate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.keelsat.lab.generate.Syntax.Arm;
import org.keelsat.lab.generate.Syntax.Assertion;
import org.keelsat.lab.generate.Syntax.Assignment;
import org.keelsat.lab.generate.Syntax.Branch;
import org.keelsat.lab.generate.Syntax.Chain;
import org.keelsat.lab.generate.Syntax.Choice;
import org.keelsat.lab.generate.Syntax.Constant;
import org.keelsat.lab.generate.Syntax.Expression;
import org.keelsat.lab.generate.Syntax.Input;
import org.keelsat.lab.generate.Syntax.Link;
import org.keelsat.lab.generate.Syntax.Point;
import org.keelsat.lab.generate.Syntax.Read;
import org.keelsat.lab.generate.Syntax.Repeat;
import org.keelsat.lab.generate.Syntax.Statement;
import org.keelsat.lab.generate.Syntax.While;

/**
 * Runs a program on words of literals. It takes both sides of each branch, and where they meet the
 * condition chooses between their values, as in the bounded model checking of Clarke et al.
 */
final class Unrolling {
  private static final int[] UNSET = {};

  /** The state at the end of a path, and the condition that takes that path. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Exit(int condition, int running, int reached, int[][] words) {}

  private final WordCircuit circuit;
  private final IntFunction<int[]> inputs;
  private final @Nullable String goal;

  /** By slot. A word is never changed, so exits share them. */
  private final int[][] words;

  /** No assertion has failed, and no loop has passed its limit. */
  private int running = WordCircuit.TRUE;

  private int reached = WordCircuit.FALSE;

  private Unrolling(
      Syntax syntax, @Nullable String goal, WordCircuit circuit, IntFunction<int[]> inputs) {
    this.circuit = circuit;
    this.inputs = inputs;
    this.goal = goal;
    words = new int[syntax.slots()][];
    Arrays.fill(words, UNSET);
  }

  /** Returns a literal that holds just if the run comes to the point, or without one to the end. */
  static int reaches(
      Syntax syntax, @Nullable String goal, WordCircuit circuit, IntFunction<int[]> inputs) {
    Unrolling run = new Unrolling(syntax, goal, circuit, inputs);
    run.execute(syntax.body());
    return goal == null ? run.running : run.reached;
  }

  private void execute(List<Statement> body) {
    for (Statement statement : body) {
      if (statement instanceof Input input) {
        words[input.slot()] = inputs.apply(input.index());
      } else if (statement instanceof Assignment assignment) {
        words[assignment.slot()] = value(assignment.value());
      } else if (statement instanceof Assertion assertion) {
        running = circuit.and(running, test(assertion.condition()));
      } else if (statement instanceof Point point) {
        reached = point.name().equals(goal) ? circuit.or(reached, running) : reached;
      } else if (statement instanceof Branch branch) {
        branch(branch);
      } else if (statement instanceof While loop) {
        loop(loop);
      } else {
        Repeat repeat = (Repeat) statement;
        for (int round = 0; round < repeat.count(); round++) {
          execute(repeat.body());
        }
      }
    }
  }

  private void branch(Branch branch) {
    int[] slots = slots(branch.written());
    Exit entry = exit(WordCircuit.TRUE, slots);
    Deque<Exit> exits = new ArrayDeque<>();
    for (Arm arm : branch.arms()) {
      int condition = test(arm.condition());
      if (condition != WordCircuit.FALSE) {
        execute(arm.body());
        if (condition == WordCircuit.TRUE) {
          join(exits, slots);
          return;
        }
        exits.push(exit(condition, slots));
        prefer(entry, slots);
      }
    }
    execute(branch.otherwise());
    join(exits, slots);
  }

  private void loop(While loop) {
    int[] slots = slots(loop.written());
    Deque<Exit> exits = new ArrayDeque<>();
    int condition = test(loop.round().condition());
    for (int round = 0; round < loop.limit() && condition != WordCircuit.FALSE; round++) {
      exits.push(exit(-condition, slots));
      execute(loop.round().body());
      condition = test(loop.round().condition());
    }
    running = circuit.and(running, -condition);
    join(exits, slots);
  }

  private static int[] slots(BitSet written) {
    return written.stream().toArray();
  }

  private Exit exit(int condition, int[] slots) {
    int[][] saved = new int[slots.length][];
    Arrays.setAll(saved, i -> words[slots[i]]);
    return new Exit(condition, running, reached, saved);
  }

  /** The latest exit comes first, so the earliest whose condition holds has the last word. */
  private void join(Deque<Exit> exits, int[] slots) {
    for (Exit exit : exits) {
      prefer(exit, slots);
    }
  }

  /** Makes the state that of the exit wherever its condition holds. */
  private void prefer(Exit exit, int[] slots) {
    running = circuit.choose(exit.condition(), exit.running(), running);
    reached = circuit.choose(exit.condition(), exit.reached(), reached);
    for (int i = 0; i < slots.length; i++) {
      int[] saved = exit.words()[i];
      int[] current = words[slots[i]];
      // The parser lets nothing read a variable that one of the paths leaves unset.
      words[slots[i]] =
          saved.length == 0 || current.length == 0
              ? saved
              : circuit.choose(exit.condition(), saved, current);
    }
  }

  private int test(Expression condition) {
    return circuit.nonZero(value(condition));
  }

  private int[] value(Expression expression) {
    if (expression instanceof Constant constant) {
      return circuit.constant(constant.value());
    } else if (expression instanceof Read read) {
      return words[read.slot()];
    } else if (expression instanceof Choice choice) {
      return circuit.choose(
          test(choice.condition()), value(choice.then()), value(choice.otherwise()));
    }
    Chain chain = (Chain) expression;
    int[] word = value(chain.first());
    for (Link link : chain.links()) {
      word = circuit.apply(link.operator(), word, value(link.operand()));
    }
    return word;
  }
}
