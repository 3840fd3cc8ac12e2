import type { Random } from '../search/random.ts';
import type { Individual } from './decoder.ts';
import { compareScores } from './score.ts';

export class Population {
  /** Best first. */
  readonly members: Individual[] = [];
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  get best(): Individual {
    return this.members[0];
  }

  get isFull(): boolean {
    return this.members.length >= this.size;
  }

  /** The better of two. */
  pick(random: Random): Individual {
    const { members } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))];
  }

  /** A child competes with its parent rather than with the worst, which keeps the members unlike. */
  admit(child: Individual, parent?: Individual): void {
    const { members } = this;
    if (parent || this.isFull) {
      const rival = parent ? members.indexOf(parent) : members.length - 1;
      if (compareScores(child.score, members[rival].score) > 0) return;
      members.splice(rival, 1);
    }
    const place = members.findIndex(({ score }) => compareScores(child.score, score) <= 0);
    members.splice(place < 0 ? members.length : place, 0, child);
  }
}
