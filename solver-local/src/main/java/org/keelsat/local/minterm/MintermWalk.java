package org.keelsat.local.minterm;

import org.keelsat.local.problem.FastRandom;
import org.keelsat.local.problem.InvertedIndex;
import org.keelsat.local.problem.MaxSatBudget;

/**
 * The steps of CMCF-LS and Gforce (Chen, 2018, sections 5.2.4 and 5.3.1). With the probability of
 * the noise, both force all blocks of a disputed variable to a random value. Else they take the
 * best minterm that changes a block's vote on it: CMCF-LS among all its blocks, Gforce among two
 * that disagree. No step allocates.
 */
final class MintermWalk {
  /** A forced block takes its best minterm, but this often any, or the walk can be trapped. */
  private static final double BLIND_SHARE = 0.1;

  final Votes votes;
  long ticks;
  long evaluations;

  private final Cmcf form;
  private final InvertedIndex blocksOf;
  private final Evaluation evaluation;
  private final boolean byEdges;
  private final double noise;
  private final FastRandom dice;
  private final MaxSatBudget budget;

  /** The best move seen in this step; the block is -1 if there is none. */
  private int bestBlock;

  private int bestMinterm;
  private int bestChange;
  private int ties;

  MintermWalk(Cmcf form, boolean byEdges, double noise, FastRandom dice, MaxSatBudget budget) {
    this.form = form;
    this.byEdges = byEdges;
    this.noise = noise;
    this.dice = dice;
    this.budget = budget;
    votes = new Votes(form, dice, budget);
    blocksOf = votes.blocksOf;
    evaluation = new Evaluation(votes, byEdges ? new Overlaps(form, blocksOf, budget) : null);
  }

  /** Some variable must be disputed. */
  void step() {
    int variable = votes.disputed[dice.below(votes.disputedCount)];
    int start = blocksOf.starts[variable];
    int end = blocksOf.starts[variable + 1];
    ticks += end - start;
    if (dice.fraction() < noise) {
      int value = dice.below(2);
      for (int i = start; i < end; i++) {
        force(blocksOf.rows[i], variable, value);
      }
      return;
    }
    forgetMoves();
    if (byEdges) {
      consider(anyVoter(variable, 0), variable);
      consider(anyVoter(variable, 1), variable);
    } else {
      for (int i = start; i < end; i++) {
        consider(blocksOf.rows[i], variable);
      }
    }
    makeBestMove();
  }

  private void consider(int block, int variable) {
    weigh(block, changingVote(block, variable));
  }

  private long changingVote(int block, int variable) {
    long column = Cmcf.COLUMNS[form.position(block, variable)];
    return form.minterms[block] & (vote(block, variable) == 0 ? column : ~column);
  }

  private int vote(int block, int variable) {
    return (votes.chosen[block] >> form.position(block, variable)) & 1;
  }

  private void force(int block, int variable, int value) {
    long candidates = vote(block, variable) == value ? 0 : changingVote(block, variable);
    if (candidates != 0 && dice.fraction() < BLIND_SHARE) {
      votes.choose(block, Votes.anyOf(candidates, dice));
    } else if (candidates != 0) {
      forgetMoves();
      weigh(block, candidates);
      makeBestMove();
    }
  }

  private int anyVoter(int variable, int value) {
    int skipped = dice.below(votes.count(variable, value));
    for (int i = blocksOf.starts[variable]; ; i++) {
      int block = blocksOf.rows[i];
      if (vote(block, variable) == value && skipped-- == 0) {
        return block;
      }
    }
  }

  private void forgetMoves() {
    bestBlock = -1;
    bestChange = Integer.MAX_VALUE;
  }

  private void weigh(int block, long minterms) {
    evaluation.focus(block);
    for (long rest = minterms; rest != 0; rest &= rest - 1) {
      int minterm = Long.numberOfTrailingZeros(rest);
      int change = evaluation.change(minterm);
      if (change < bestChange || (change == bestChange && dice.below(++ties) == 0)) {
        ties = change < bestChange ? 1 : ties;
        bestChange = change;
        bestBlock = block;
        bestMinterm = minterm;
      }
    }
    int count = Long.bitCount(minterms);
    evaluations += count;
    ticks += count + form.sizes[block];
    budget.poll(count);
  }

  private void makeBestMove() {
    if (bestBlock >= 0) {
      votes.choose(bestBlock, bestMinterm);
    }
  }
}
