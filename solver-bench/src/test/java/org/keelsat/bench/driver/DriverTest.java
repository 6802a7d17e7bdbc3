package org.keelsat.bench.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelsat.bench.BruteForce.hasModel;
import static org.keelsat.bench.BruteForce.holds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DriverTest {
  private static final int VARIABLES = 7;

  static Stream<Named<Supplier<Driver>>> drivers() {
    return Stream.of(
        Named.of("KeelSAT", KeelDriver::new),
        Named.of("Sat4j", Sat4jDriver::new),
        Named.of("KeelSAT as Sat4j", () -> Driver.named("keelsat-as-sat4j")),
        Named.of("LogicNG's MiniSat", LogicNgDriver::forEasyCalls),
        Named.of("LogicNG's Glucose", LogicNgDriver::forOneHardCall));
  }

  @ParameterizedTest
  @MethodSource("drivers")
  void agreesWithBruteForce(Supplier<Driver> drivers) {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      Driver driver = drivers.get();
      driver.declare(VARIABLES);
      List<int[]> formula = new ArrayList<>();
      for (int i = 0; i < round / 4; i++) {
        formula.add(literals(random, 1 + random.nextInt(5)));
        driver.add(formula.get(i));
      }
      for (int query = 0; query < 10; query++) {
        int[] assumptions = literals(random, random.nextInt(4));
        List<int[]> all = new ArrayList<>(formula);
        Arrays.stream(assumptions).forEach(literal -> all.add(new int[] {literal}));

        boolean satisfiable = hasModel(all, VARIABLES);
        assertThat(driver.solve(assumptions)).isEqualTo(satisfiable);
        if (satisfiable) {
          assertThat(holds(all, driver::isTrue)).isTrue();
        }
      }
    }
  }

  private static int[] literals(Random random, int count) {
    return random.ints(-VARIABLES, VARIABLES + 1).filter(l -> l != 0).limit(count).toArray();
  }
}
