package org.keelsat.lab.evolution;

import java.util.List;
import java.util.SplittableRandom;

/** Who breeds, and who survives. */
interface Selection {
  Member parent(List<Member> members, SplittableRandom random);

  /**
   * Returns the member that a newcomer replaces, or the newcomer if it is dropped.
   *
   * @param relatives those who hold its parents' places now; everyone for a random formula
   */
  Member loser(Member newcomer, List<Member> relatives, List<Member> members);

  List<Member> bestFirst(List<Member> members);
}
