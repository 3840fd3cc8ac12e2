import { along } from '../search/annealing.ts';
import { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import { Annealer } from './anneal/annealer.ts';
import { Board } from './anneal/board.ts';
import { cross } from './crossover.ts';
import { greedyRow } from './greedy.ts';
import { beats, type Lineup, type Row } from './lineup.ts';
import { TUNING } from './tuning.ts';

/** All that a population is made from. Plain data, so that it can be sent to a thread. */
export interface PopulationPlan {
  lineup: Lineup;
  seed: number;
  stream: number;
  size: number | undefined;
  /** The generations that have been bred elsewhere, so that an island's coolings are as long. */
  age: number;
}

/** A steady population: each generation is one child, which is annealed and takes the place of the worst member. */
export class Population {
  generations: number;
  readonly annealer: Annealer;
  private readonly lineup: Lineup;
  private readonly random: Random;
  private readonly size: number;
  private readonly members: Row[] = [];
  private founders = 0;

  constructor({ lineup, seed, stream, size, age }: PopulationPlan, onRow: (row: Row) => void) {
    this.generations = age;
    this.lineup = lineup;
    this.random = new Random(seed, stream);
    this.size = size ?? TUNING.population.size;
    this.annealer = new Annealer(new Board(lineup), this.random, onRow);
  }

  /** Takes in a row, in place of the worst member once there is no room. */
  welcome(row: Row): void {
    const { members } = this;
    if (members.includes(row)) return;
    if (members.length < this.size) members.push(row);
    else
      members[members.reduce((worst, each, index) => (beats(members[worst], each) ? index : worst), 0)] = row;
  }

  /** Short coolings come first, so that a good row is soon there. Longer ones then find better. */
  *breed(): Task {
    const { lineup, random } = this;
    const { workPerSkid, mostWork, growth, heat, cold } = TUNING.population;
    const perSkid = Math.min(workPerSkid.most, workPerSkid.first * growth ** this.generations);
    const work = Math.min(mostWork, perSkid * (lineup.length - lineup.frozen.length));
    const hot = along([heat.least, heat.most], random.fraction() ** heat.skew);
    this.welcome(yield* this.annealer.cool(yield* this.conceive(), { hot, cold, work }));
    this.generations++;
  }

  private *conceive(): Task<Uint16Array> {
    const { lineup, random, members } = this;
    if (this.founders++ < this.size / 2) return yield* greedyRow(lineup, random);
    const [mother, father] = [this.select(), random.pick(members)];
    const crosses = mother !== father && random.fraction() < TUNING.population.crossoverShare;
    return crosses ? cross(lineup, mother.nodes, father.nodes, random) : mother.nodes;
  }

  private select(): Row {
    const { members, random } = this;
    let winner = random.pick(members);
    for (let round = 1; round < TUNING.population.tournament; round++) {
      const rival = random.pick(members);
      if (beats(rival, winner)) winner = rival;
    }
    return winner;
  }
}
