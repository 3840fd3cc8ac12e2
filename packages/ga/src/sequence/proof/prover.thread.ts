import { parentPort } from 'node:worker_threads';
import loadHighs from 'highs';
import { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import type { ProofNews, ProofRequest } from './proof.ts';
import { Prover } from './prover.ts';

const highs = await loadHighs();
let current: { incumbent: TourIncumbent; turns: Task } | undefined;

function tell(news: ProofNews): void {
  parentPort?.postMessage(news);
}

parentPort?.on('message', ({ start, best, bound }: ProofRequest) => {
  if (start) {
    // Frees the models of a proof that was left unfinished.
    current?.turns.return();
    const incumbent = new TourIncumbent(start.network, best);
    incumbent.target = start.target;
    current = { incumbent, turns: new Prover(highs, incumbent, new Random(start.seed)).turns() };
  }
  if (!current) throw new Error('The prover was asked to go on before it had started.');
  const { incumbent, turns } = current;
  incumbent.onImproved = incumbent.onBetterBound = undefined;
  incumbent.consider(best);
  incumbent.raiseBound(bound);
  incumbent.onImproved = () => tell({ tour: incumbent.best });
  incumbent.onBetterBound = () => tell({ bound: incumbent.bound });
  tell({ turnEnded: turns.next().done ? 'last' : 'more' });
});
