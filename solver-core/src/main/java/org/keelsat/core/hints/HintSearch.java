package org.keelsat.core.hints;

import org.keelsat.core.search.Call;
import org.keelsat.core.search.Controls;
import org.keelsat.core.search.Decider;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.core.store.Counter;
import org.keelsat.core.store.Propagator;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.store.Variables;
import org.keelsat.core.util.IntList;

/**
 * Lets hints steer the search (Kalechstain's thesis, Algorithm 1). They stay outside the formula
 * and only ever choose decisions, so no answer, elimination or other thread can rest on one.
 */
public final class HintSearch implements Decider {
  private static final int FIRST_ROOM = 3000;

  private final ClauseStore store;
  private final Assignment assignment;
  private final Controls controls;
  private final HintList list = new HintList();
  private final AwakeHints awake;
  private final HintGraph graph;
  private final HintLevels levels;
  private final HintPropagator propagator;
  private final HintAnalyzer analyzer;
  private final Refutation refutation;
  private final IntList literals = new IntList();

  /** The generator's last hint, in external literals, until it is added. */
  private final IntList proposed = new IntList();

  /** Whether the graph fits the list and the numbering, and the trail has all that it implies. */
  private boolean built;

  private boolean rooted;

  /** Whether the graph is for mending a model, and so of the awake hints alone. */
  private boolean partial;

  /** How many nodes may join the graph before it is rebuilt. It grows, so that the search ends. */
  private long room;

  private long nodeLimit;

  /** How many assumptions the call has, and whether the generator is yet to be asked in it. */
  private int assumptions;

  private boolean opening;

  /** Hints step back to the assumptions, which would undo the order of a steered call. */
  private boolean resting;

  public HintSearch(ClauseStore store, Controls controls, Pace pace) {
    this.store = store;
    this.controls = controls;
    assignment = store.assignment;

    awake = new AwakeHints(store, list);
    graph = new HintGraph(store, list);
    levels = new HintLevels(assignment);
    propagator = new HintPropagator(store, graph, levels);
    analyzer = new HintAnalyzer(store, graph, levels);
    refutation = new Refutation(store, graph, levels);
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
      controls.backtrack(levels.base());
    }
    store.proof.releaseDeletions();
    built = false;
    rooted = false;
  }

  @Override
  public boolean hasWishes() {
    return list.hasGiven();
  }

  @Override
  public void onCall(Call call) {
    assumptions = call.levels();
    resting = call.steered();
    rooted &= levels.base() == assumptions && !resting;
    opening = true;
    if (call.resumed()) {
      return;
    }
    awake.sleep();
    if (partial || list.isMostlyWithdrawn()) {
      invalidate();
    }
    if (list.isMostlyWithdrawn()) {
      list.compact();
    }
  }

  @Override
  public boolean accepts(Valuation model) {
    if (resting || !list.hasGiven() || !controls.isMending() || !awake.wake(model)) {
      return true;
    }
    invalidate();
    controls.backtrack(assumptions);
    return false;
  }

  @Override
  public void onSimplify(IntList kept) {
    invalidate();
    list.appendGivenLiterals(kept);
  }

  @Override
  public int restartFloor() {
    return rooted ? levels.root() : assumptions;
  }

  @Override
  public void onRestart() {
    if (!partial && !resting) {
      askGenerator();
    }
  }

  @Override
  public void onBacktrack(int level) {
    awake.onBacktrack();
    rooted &= level >= levels.root();
    if (rooted) {
      propagator.onBacktrack(level);
      levels.onBacktrack(level);
    }
  }

  @Override
  public Move decide() {
    if (resting) {
      return Move.PASS;
    } else if (partial != controls.isMending()) {
      partial = !partial;
      invalidate();
      return Move.MOVED;
    } else if (partial) {
      return !awake.entries().isEmpty() && (steer() || awake.satisfyNext())
          ? Move.MOVED
          : Move.PASS;
    } else if (opening) {
      opening = false;
      askGenerator();
    }
    if (!proposed.isEmpty()) {
      addProposed();
      return Move.MOVED;
    }
    return !list.isEmpty() && steer() ? Move.MOVED : Move.PASS;
  }

  /** A hint about an eliminated variable is passed over. */
  private void askGenerator() {
    proposed.clear();
    for (int literal : controls.proposeHint()) {
      if (store.variables.external(literal >> 1) == Variables.ELIMINATED) {
        proposed.clear();
        return;
      }
      proposed.add(store.variables.externalLiteral(literal));
    }
  }

  /** Steps back to where the generator's hint can take effect, and adds it. */
  private void addProposed() {
    store.counters.count(Counter.GENERATED_HINTS);
    controls.backtrack(restartFloor());
    int entry = list.addGenerated(proposed);
    proposed.clear();
    int node = built ? graph.addHint(entry) : HintGraph.NONE;
    if (node != HintGraph.NONE) {
      admitAtRoot(node);
    }
  }

  /** In place of a decision, acts on the hints. Returns false if they have nothing to say. */
  private boolean steer() {
    if (!rooted || graph.nodes().size() > nodeLimit) {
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

  /** Takes a conflict that refutes hints. */
  @Override
  public boolean takesConflict(int conflict) {
    if (!rooted || levels.root() == levels.base() || !isAtRoot(conflict)) {
      return false;
    }
    controls.backtrack(levels.root());
    // Going on past a conflict finds many wrong hints in one pass; the step back mends the watches.
    int next = conflict;
    while (next != Propagator.NO_CONFLICT && isAtRoot(next)) {
      withdrawIfRefuted(analyzer.analyzeClause(next));
      next = store.budget.isSpent() ? Propagator.NO_CONFLICT : store.propagator.propagate();
    }
    leaveRoot();
    return true;
  }

  /** Gives all units their values before any is propagated, which keeps the refuted sets small. */
  private void enterRoot() {
    if (assignment.decisionLevel() > assumptions) {
      controls.backtrack(assumptions);
      rooted = false;
      return;
    }
    if (!built || graph.nodes().size() > nodeLimit) {
      room += built ? room / 8 + 1 : 0;
      if (partial) {
        graph.rebuild(awake.entries());
      } else {
        graph.rebuild();
      }
      nodeLimit = graph.nodes().size() + room;
      built = true;
    }
    levels.reset();
    propagator.reset();
    rooted = true;
    boolean refuted = false;
    IntList nodes = graph.nodes();
    for (int i = 0; i < nodes.size() && !(refuted && store.budget.isSpent()); i++) {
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
    controls.countConflict();
    store.counters.count(Counter.HINTED_CLAUSES);
    IntList clause = analyzer.clause();
    int learned = graph.derive(clause, analyzer.parents());
    int level = clause.size() == 1 ? 0 : assignment.level(clause.get(1) >> 1);
    controls.backtrack(Math.max(level, levels.root()));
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
      controls.countConflict();
      refutation.learn(analyzer.clause(), analyzer.parents());
    }
  }

  private void leaveRoot() {
    controls.backtrack(levels.base());
    rooted = false;
    IntList facts = refutation.facts();
    for (int at = 0; at < facts.size(); at += facts.get(at) + 1) {
      literals.clear();
      literals.addAll(facts.array(), at + 1, facts.get(at));
      controls.learn(literals, literals.size() - 1);
    }
    refutation.forget();
  }

  private boolean isAtRoot(int conflict) {
    return store.reasons.highestLevel(conflict) == levels.root();
  }
}
