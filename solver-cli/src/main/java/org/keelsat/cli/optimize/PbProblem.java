package org.keelsat.cli.optimize;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.local.MaxSatStatus;
import org.keelsat.local.Optimizer;
import org.keelsat.local.Optimum;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Opb;
import org.keelsat.logic.Sum;

/** A pseudo-Boolean problem and an empty solver for it. Its costs have the file's signs. */
record PbProblem(Opb file, Logic logic) implements Problem {
  private static final int LONGEST_LINE = 80;
  private static final int CHUNK = 1 << 15;

  /** A header that declares so many more variables than occur does not get them listed. */
  private static final int MOST_UNUSED = 10_000_000;

  @Override
  public List<String> sizes() {
    return List.of(
        "variables " + file.variables().size(), "constraints " + file.constraints().size());
  }

  @Override
  public boolean hasObjective() {
    return file.objective().isPresent();
  }

  @Override
  public Ending search(BiConsumer<BigInteger, Model> listener) {
    file.addTo(logic);
    // Also without an objective, the optimiser has searches that the solver alone has not.
    Optimum best =
        Optimizer.of(logic)
            .onImprovement(found -> listener.accept(signed(found.values().get(0)), found.model()))
            .minimize(Request.of(), file.objective().orElse(Sum.count()));
    if (!hasObjective()) {
      MaxSatStatus status = best.isOptimal() ? MaxSatStatus.SATISFIABLE : best.status();
      return new Ending(status, best.counters(), "");
    }
    String side = file.isMaximizing() ? "upper bound " : "lower bound ";
    return new Ending(best.status(), best.counters(), side + signed(best.lowerBounds().get(0)));
  }

  private BigInteger signed(BigInteger value) {
    return file.isMaximizing() ? value.negate() : value;
  }

  @Override
  public boolean confirms(BigInteger cost, Model model) {
    return logic.isTrue(Formula.allOf(file.constraints()), model)
        && logic.value(file.objective().orElse(Sum.count()), model).equals(signed(cost));
  }

  @Override
  public void printValues(Model model, PrintStream out) {
    StringBuilder text = new StringBuilder("v");
    int lineStart = 0;
    for (String name : (Iterable<String>) listed()::iterator) {
      if (text.length() - lineStart + name.length() + 2 > LONGEST_LINE) {
        text.append('\n');
        if (text.length() > CHUNK) {
          out.writeBytes(text.toString().getBytes(UTF_8));
          text.setLength(0);
        }
        lineStart = text.length();
        text.append('v');
      }
      text.append(logic.find(name).filter(model::isTrue).isPresent() ? " " : " -").append(name);
    }
    out.writeBytes(text.append('\n').toString().getBytes(UTF_8));
  }

  /** The competition wants a value also for each variable that only the header declares. */
  private Stream<String> listed() {
    List<String> names = file.variables();
    int declared = file.declaredVariables();
    if (declared <= names.size()
        || declared - names.size() > MOST_UNUSED
        || numbered(declared).filter(name -> logic.find(name).isPresent()).count() < names.size()) {
      return names.stream();
    }
    return numbered(declared);
  }

  private static Stream<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> "x" + number);
  }
}
