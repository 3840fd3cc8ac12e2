import { parentPort } from 'node:worker_threads';
import loadHighs from 'highs';
import { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { Standing } from '../standing.ts';
import type { ProofNews, ProofRequest } from './proof.ts';
import { Prover } from './prover.ts';

const highs = await loadHighs();
let current: { standing: Standing; turns: Task } | undefined;

function tell(news: ProofNews): void {
  parentPort?.postMessage(news);
}

parentPort?.on('message', ({ start, best, bound }: ProofRequest) => {
  if (start) {
    // Frees the models of a proof that was left unfinished.
    current?.turns.return();
    const standing = new Standing(start.network, best);
    standing.target = start.target;
    current = { standing, turns: new Prover(highs, standing, new Random(start.seed)).turns() };
  }
  if (!current) throw new Error('The prover was asked to go on before it had started.');
  const { standing, turns } = current;
  standing.onBetterTour = standing.onBetterBound = undefined;
  standing.consider(best);
  standing.raiseBound(bound);
  standing.onBetterTour = () => tell({ tour: standing.best });
  standing.onBetterBound = () => tell({ bound: standing.bound });
  tell({ turnEnded: turns.next().done ? 'last' : 'more' });
});
