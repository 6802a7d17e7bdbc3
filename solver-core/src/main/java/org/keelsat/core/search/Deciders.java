package org.keelsat.core.search;

import org.jspecify.annotations.Nullable;
import org.keelsat.core.store.Valuation;
import org.keelsat.core.util.IntList;

/** Several deciders as one. All hear of each event, and the first to answer a question wins. */
final class Deciders implements Decider {
  private Decider[] all = {};

  void addFirst(Decider decider) {
    Decider[] later = all;
    all = new Decider[later.length + 1];
    all[0] = decider;
    System.arraycopy(later, 0, all, 1, later.length);
  }

  @Override
  public Move decide() {
    for (Decider decider : all) {
      Move move = decider.decide();
      if (move != Move.PASS) {
        return move;
      }
    }
    return Move.PASS;
  }

  @Override
  public boolean hasWishes() {
    for (Decider decider : all) {
      if (decider.hasWishes()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void onCall(Call call) {
    for (Decider decider : all) {
      decider.onCall(call);
    }
  }

  @Override
  public boolean isMending() {
    for (Decider decider : all) {
      if (decider.isMending()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void onSearchStart() {
    for (Decider decider : all) {
      decider.onSearchStart();
    }
  }

  @Override
  public boolean takesConflict(int conflict) {
    for (Decider decider : all) {
      if (decider.takesConflict(conflict)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean takesTurn() {
    for (Decider decider : all) {
      if (decider.takesTurn()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void onBacktrack(int level) {
    for (Decider decider : all) {
      decider.onBacktrack(level);
    }
  }

  @Override
  public int restartFloor() {
    int floor = 0;
    for (Decider decider : all) {
      floor = Math.max(floor, decider.restartFloor());
    }
    return floor;
  }

  @Override
  public void onRestart() {
    for (Decider decider : all) {
      decider.onRestart();
    }
  }

  @Override
  public void onSimplify(IntList kept) {
    for (Decider decider : all) {
      decider.onSimplify(kept);
    }
  }

  @Override
  public @Nullable Valuation model() {
    for (Decider decider : all) {
      Valuation model = decider.model();
      if (model != null) {
        return model;
      }
    }
    return null;
  }

  @Override
  public boolean accepts(Valuation model) {
    for (Decider decider : all) {
      if (!decider.accepts(model)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void onModel(Valuation model) {
    for (Decider decider : all) {
      decider.onModel(model);
    }
  }
}
