package org.keelsat.examples;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.Limits;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.local.Optimizer;
import org.keelsat.local.Optimum;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;

/** Plans a ward's week: first by the nurses' wishes, and then so that the nights are shared. */
public final class Roster {
  private static final List<String> NURSES = List.of("Ada", "Ben", "Cas", "Dee", "Eli", "Fay");
  private static final int DAYS = 7;
  private static final int SUNDAY = 6;

  private final Logic logic;

  private Roster(Logic logic) {
    this.logic = logic;
    for (int day = 0; day < DAYS; day++) {
      logic.add(onShift(day, "day").exactly(2)).add(onShift(day, "night").exactly(1));
    }
    NURSES.forEach(this::protect);
  }

  /** Plans the week, and plans it again when a nurse without a wish cannot come on Sunday. */
  public static void main(String[] args) {
    try (Solver solver = Solver.create()) {
      Logic logic = Logic.of(solver);
      Roster roster = new Roster(logic);
      roster.plan(Request.of());
      roster.plan(Request.of(logic.literal(onDuty("Fay", SUNDAY).not())));
    }
  }

  private void protect(String nurse) {
    Sum duties = Sum.count();
    for (int day = 0; day < DAYS; day++) {
      Formula night = works(nurse, day, "night");
      logic.add(night.implies(works(nurse, day, "day").not()));
      if (day + 1 < DAYS) {
        logic.add(night.implies(works(nurse, day + 1, "day").not()));
      }
      duties = duties.plus(1, works(nurse, day, "day")).plus(1, night);
    }
    logic.add(duties.atMost(4));
  }

  private void plan(Request request) {
    Sum refusedWishes =
        Sum.of(5, onDuty("Ada", SUNDAY))
            .plus(4, onDuty("Ben", SUNDAY))
            .plus(3, onDuty("Cas", SUNDAY))
            .plus(2, onDuty("Dee", SUNDAY));
    Sum withSeveralNights = Sum.count(NURSES.stream().map(n -> nights(n).atLeast(2)).toList());
    Limits limits = Limits.time(Duration.ofSeconds(60));
    Optimum best =
        Optimizer.of(logic).minimize(request.within(limits), refusedWishes, withSeveralNights);
    System.out.println(best);
    for (String nurse : NURSES) {
      StringBuilder week = new StringBuilder(nurse + " ");
      for (int day = 0; day < DAYS; day++) {
        boolean night = logic.isTrue(works(nurse, day, "night"), best.model());
        week.append(night ? 'N' : logic.isTrue(onDuty(nurse, day), best.model()) ? 'D' : '.');
      }
      System.out.println(week);
    }
  }

  private static Sum onShift(int day, String shift) {
    return Sum.count(NURSES.stream().map(nurse -> works(nurse, day, shift)).toList());
  }

  private static Sum nights(String nurse) {
    return Sum.count(IntStream.range(0, DAYS).mapToObj(d -> works(nurse, d, "night")).toList());
  }

  private static Formula onDuty(String nurse, int day) {
    return works(nurse, day, "day").or(works(nurse, day, "night"));
  }

  private static Formula works(String nurse, int day, String shift) {
    return Formula.variable(nurse + " " + day + " " + shift);
  }
}
