import type { Random } from '../search/random.ts';
import type { ScoredLayout } from './goal.ts';
import { compareScores } from './score.ts';
import type { SketchPrices } from './sketch/sketch.ts';
import type { Traits } from './traits.ts';

export interface Member extends ScoredLayout {
  traits: Traits;
  /** What its last anneal found each item to be worth. */
  prices?: Float64Array;
  sketchPrices?: SketchPrices;
}

/** The best plans so far, the best first, and no two of one score. */
export class Population {
  readonly members: Member[] = [];
  readonly size: number;

  constructor(size: number) {
    this.size = size;
  }

  /** The better of two drawn at random. */
  select(random: Random): Member {
    const { members } = this;
    return members[Math.min(random.below(members.length), random.below(members.length))];
  }

  /** A child that matches or beats its parent takes its place, so that one family cannot crowd out the others. */
  admit(child: Member, parent?: Member): void {
    const { members } = this;
    if (parent && compareScores(child.score, parent.score) > 0) return;
    const rival = members.findIndex(
      (member) => member === parent || compareScores(member.score, child.score) === 0,
    );
    if (rival >= 0) members.splice(rival, 1);
    members.push(child);
    members.sort((a, b) => compareScores(a.score, b.score));
    members.length = Math.min(members.length, this.size);
  }
}
