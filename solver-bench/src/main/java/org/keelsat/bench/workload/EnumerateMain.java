package org.keelsat.bench.workload;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelsat.bench.driver.Driver;
import org.keelsat.lab.support.Digests;

/**
 * Enumerates once: {@code EnumerateMain SOLVER FILE MODELS VARIABLES}. The result's last line has
 * the nanoseconds at which each tenth of the models was complete.
 */
final class EnumerateMain implements Predicate<IntPredicate> {
  private static final int MODELS_CONFIRMED = 100;

  private final int[] projection;
  private final int wanted;
  private final List<BitSet> models;
  private final List<Long> tenths = new ArrayList<>();
  private final long start;

  private EnumerateMain(int[] projection, int wanted) {
    this.projection = projection;
    this.wanted = wanted;
    models = new ArrayList<>(wanted);
    start = System.nanoTime();
  }

  /** Returns the first of the variables in one fixed random order, ascending. */
  static int[] projection(int variables, int size) {
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, variables).boxed().toList());
    Collections.shuffle(order, new Random(1));
    return order.stream().limit(size).mapToInt(Integer::intValue).sorted().toArray();
  }

  public static void main(String[] args) throws IOException {
    Clauses formula = Clauses.read(args[1]);
    int[] projection = projection(formula.variables, Integer.parseInt(args[3]));
    Driver driver = Driver.named(args[0]);

    EnumerateMain run = new EnumerateMain(projection, Integer.parseInt(args[2]));
    formula.addTo(driver);
    driver.forEachModel(projection, run);
    long nanos = System.nanoTime() - run.start;

    Driver witness = Driver.named(args[0].equals("keelsat") ? "logicng" : "keelsat");
    formula.addTo(witness);
    String fault = fault(run.models, projection, witness);
    Clauses.exitUnless(fault.isEmpty(), fault);
    Clauses.printResult(
        nanos,
        run.answers(),
        run.tenths.stream().map(String::valueOf).collect(Collectors.joining(" ")));
  }

  @Override
  public boolean test(IntPredicate isTrue) {
    BitSet model = new BitSet(projection.length);
    for (int i = 0; i < projection.length; i++) {
      model.set(i, isTrue.test(projection[i]));
    }
    models.add(model);
    if (10L * models.size() >= (tenths.size() + 1L) * wanted) {
      tenths.add(System.nanoTime() - start);
    }
    return models.size() < wanted;
  }

  /** Returns what is wrong, or nothing. Another solver confirms an even sample of the models. */
  static String fault(List<BitSet> models, int[] projection, Driver witness) {
    if (new HashSet<>(models).size() < models.size()) {
      return "a model came twice";
    }
    for (int i = 0; i < models.size(); i += 1 + (models.size() - 1) / MODELS_CONFIRMED) {
      BitSet model = models.get(i);
      int[] literals = new int[projection.length];
      Arrays.setAll(literals, k -> model.get(k) ? projection[k] : -projection[k]);
      if (!witness.solve(literals)) {
        return "model " + (i + 1) + " does not satisfy the formula";
      }
    }
    return "";
  }

  private String answers() {
    if (models.size() == wanted) {
      return String.valueOf(wanted);
    }
    List<String> all = models.stream().map(BitSet::toString).sorted().toList();
    return models.size() + " " + Digests.of(all.toString());
  }
}
