package org.keelsat.core.search;

import org.keelsat.core.hints.HintAnalyzer;
import org.keelsat.core.hints.HintGraph;
import org.keelsat.core.hints.HintLevels;
import org.keelsat.core.hints.HintList;
import org.keelsat.core.hints.HintPropagator;
import org.keelsat.core.hints.Refutation;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Formula;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * Lets hints steer the search (Kalechstain's thesis, Algorithm 1). They stay outside the formula
 * and only ever choose decisions, so no answer, elimination or other thread can rest on one.
 */
public final class HintSearch {
  private static final int FIRST_ROOM = 3000;
  private static final int[] NO_HINT = {};

  private final Formula formula;
  private final Assignment assignment;
  private final Propagator ordinary;
  private final Strategies strategies;
  private final Backtracker backtracker;
  private final Progress progress;
  private final Injector injector;
  private final HintList list = new HintList();
  private final HintGraph graph;
  private final HintLevels levels;
  private final HintPropagator propagator;
  private final HintAnalyzer analyzer;
  private final Refutation refutation;
  private final IntList literals = new IntList();

  /** Whether the graph fits the list and the numbering, and the trail has all that it implies. */
  private boolean built;

  private boolean rooted;

  /** How many nodes may join the graph before it is rebuilt. It grows, so that the search ends. */
  private long room;

  private long nodeLimit;

  /** How many assumptions the call has, and whether the generator is yet to be asked in it. */
  private int assumptions;

  private boolean opening;

  HintSearch(
      Formula formula,
      Propagator ordinary,
      Strategies strategies,
      Backtracker backtracker,
      Progress progress,
      Pace pace) {
    this.formula = formula;
    this.ordinary = ordinary;
    this.strategies = strategies;
    this.backtracker = backtracker;
    this.progress = progress;
    assignment = formula.assignment;
    injector = new Injector(formula, ordinary, backtracker);
    graph = new HintGraph(formula, list);
    levels = new HintLevels(assignment);
    propagator = new HintPropagator(formula, graph, levels);
    analyzer = new HintAnalyzer(formula, graph, levels);
    refutation = new Refutation(formula, graph, levels);
    room = pace.of(FIRST_ROOM);
  }

  /** Returns the list to be changed, and gives up all that was derived from it. */
  public HintList edit() {
    invalidate();
    return list;
  }

  /** Returns the list to be read. */
  public HintList list() {
    return list;
  }

  private void invalidate() {
    if (rooted) {
      backtracker.backtrack(levels.base());
    }
    formula.proof.releaseDeletions();
    built = false;
    rooted = false;
  }

  /** Starts a call with this many assumptions, and tells whether the user has hints for it. */
  boolean prepare(int assumed) {
    assumptions = assumed;
    levels.coverVariables();
    rooted &= levels.base() == assumed;
    opening = true;
    return list.hasGiven();
  }

  /** Before a simplification and after it, keeps the user's hinted variables or lets them go. */
  void protect(boolean protect) {
    invalidate();
    list.listGivenLiterals(literals);
    for (int i = 0; i < literals.size(); i++) {
      int variable = formula.variables.internal(literals.get(i) >> 1);
      if (variable >= 0) {
        formula.variables.setHinted(variable, protect);
      }
    }
  }

  /** Returns the level below which a restart need not go. */
  int root() {
    return rooted ? levels.root() : assumptions;
  }

  /** Must precede every step back. */
  void onBacktrack(int level) {
    rooted &= level >= levels.root();
    if (rooted) {
      propagator.onBacktrack(level);
      levels.onBacktrack(level);
    }
  }

  /** Returns the generator's next hint, which is empty for none. */
  int[] propose() {
    return strategies.generatesHints() ? strategies.proposeHint() : NO_HINT;
  }

  /** Adds what was proposed, steps back to where it can take effect, and tells whether it did. */
  boolean addGenerated(int[] hint) {
    if (hint.length == 0) {
      return false;
    }
    literals.clear();
    for (int literal : hint) {
      if (formula.variables.external(literal >> 1) == Variables.ELIMINATED) {
        return false;
      }
      literals.add(formula.variables.externalLiteral(literal));
    }
    formula.counters.count(Counter.GENERATED_HINTS);
    backtracker.backtrack(root());
    int entry = list.addGenerated(literals);
    int node = built ? graph.addHint(entry) : HintGraph.NONE;
    if (node != HintGraph.NONE) {
      admitAtRoot(node);
    }
    return true;
  }

  /** In place of a decision, acts on the hints. Returns false if they have nothing to say. */
  boolean steer() {
    if (opening) {
      opening = false;
      return addGenerated(propose()) || steer();
    } else if (list.isEmpty()) {
      return false;
    } else if (!rooted || graph.nodes().size() > nodeLimit) {
      enterRoot();
      return true;
    }
    levels.catchUp();
    int outcome = propagator.propagate();
    if (outcome >= 0) {
      learnFrom(outcome);
    }
    return outcome != HintPropagator.NOTHING;
  }

  /** Deals with a false clause of the arena if it refutes hints, and tells whether it did. */
  boolean isRefutedBy(int conflict) {
    if (!rooted || levels.root() == levels.base() || highestLevel(conflict) != levels.root()) {
      return false;
    }
    backtracker.backtrack(levels.root());
    // Going on past a conflict finds many wrong hints in one pass; the step back mends the watches.
    int next = conflict;
    while (next != Propagator.NO_CONFLICT && highestLevel(next) == levels.root()) {
      withdrawIfRefuted(analyzer.analyzeClause(next));
      next = formula.budget.isSpent() ? Propagator.NO_CONFLICT : ordinary.propagate();
    }
    leaveRoot();
    return true;
  }

  /** Gives all units their values before any is propagated, which keeps the refuted sets small. */
  private void enterRoot() {
    if (assignment.decisionLevel() > assumptions) {
      backtracker.backtrack(assumptions);
      rooted = false;
      return;
    }
    if (!built || graph.nodes().size() > nodeLimit) {
      room += built ? room / 8 + 1 : 0;
      graph.rebuild();
      nodeLimit = graph.nodes().size() + room;
      built = true;
    }
    levels.reset();
    propagator.reset();
    rooted = true;
    boolean refuted = false;
    IntList nodes = graph.nodes();
    for (int i = 0; i < nodes.size() && !(refuted && formula.budget.isSpent()); i++) {
      if (!graph.isWithdrawn(nodes.get(i)) && propagator.admit(nodes.get(i)) >= 0) {
        withdrawIfRefuted(analyzer.analyzeNode(nodes.get(i)));
        refuted = true;
      }
    }
    if (refuted) {
      leaveRoot();
    }
  }

  private void learnFrom(int node) {
    HintAnalyzer.Finding finding = analyzer.analyzeNode(node);
    if (finding != HintAnalyzer.Finding.ASSERTING) {
      withdrawIfRefuted(finding);
      leaveRoot();
      return;
    }
    progress.countConflict();
    formula.counters.count(Counter.HINTED_CLAUSES);
    IntList clause = analyzer.clause();
    int learned = graph.derive(clause, analyzer.parents());
    int level = clause.size() == 1 ? 0 : assignment.level(clause.get(1) >> 1);
    backtracker.backtrack(Math.max(level, levels.root()));
    if (level > levels.root()) {
      propagator.admitAsserting(learned);
    } else {
      admitAtRoot(learned);
    }
  }

  /** A node that is false there is met again, and refuted, on the way back in. */
  private void admitAtRoot(int node) {
    if (rooted && propagator.admit(node) >= 0) {
      leaveRoot();
    }
  }

  private void withdrawIfRefuted(HintAnalyzer.Finding finding) {
    if (finding == HintAnalyzer.Finding.REFUTATION) {
      progress.countConflict();
      refutation.learn(analyzer.clause(), analyzer.parents());
    }
  }

  private void leaveRoot() {
    backtracker.backtrack(levels.base());
    rooted = false;
    IntList facts = refutation.facts();
    for (int at = 0; at < facts.size(); at += facts.get(at) + 1) {
      literals.clear();
      literals.addAll(facts.array(), at + 1, facts.get(at));
      injector.inject(literals, literals.size() - 1);
    }
    refutation.forget();
  }

  private int highestLevel(int clause) {
    int level = 0;
    for (int i = 0; i < formula.arena.size(clause); i++) {
      level = Math.max(level, assignment.level(formula.arena.literal(clause, i) >> 1));
    }
    return level;
  }
}
