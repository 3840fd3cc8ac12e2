import { builder } from '../../platform/graphql/builder.ts';

export const RunKindType = builder.enumType('RunKind', {
  description: 'What a run does.',
  values: {
    SOLVE: { description: 'One search for the best sequence or plan.' },
    STUDY: { description: 'Many searches of one problem, to compare algorithms and settings.' },
    MANUAL: { description: "Another run's sequence, adjusted by hand and checked by the server." },
  } as const,
});

export const RunStateType = builder.enumType('RunState', {
  description: 'Where a run stands. COMPLETED, CANCELLED and FAILED are final.',
  values: {
    QUEUED: { description: 'Waiting for a worker. A run returns here if its worker is lost.' },
    RUNNING: { description: 'Being solved.' },
    COMPLETED: { description: 'It has a result, which may be that the order is impossible.' },
    CANCELLED: { description: 'Someone stopped it. The best that it had found is its result.' },
    FAILED: { description: 'It could not be solved; `failure` says why.' },
  } as const,
});

export const ResultStatusType = builder.enumType('ResultStatus', {
  description: 'What a result establishes.',
  values: {
    OPTIMAL: { description: 'It keeps every rule, leaves nothing short, and nothing cheaper exists.' },
    FEASIBLE: { description: 'It keeps every rule, but may not be the best.' },
    INFEASIBLE: { description: 'It is proven that no sequence keeps every rule.' },
    UNKNOWN: { description: 'It has no valid sequence, and no proof that there is none.' },
  } as const,
});

export const DerivationType = builder.enumType('Derivation', {
  description: 'How a run came from its parent.',
  values: {
    RERUN: { description: 'The same problem, solved again.' },
    REPLAN: { description: 'The rest of a changed order, behind the skids that were loaded.' },
    NEXT_SHIFT: { description: "An order that starts behind the parent's last skid." },
    ADJUSTMENT: { description: "The parent's sequence, rearranged by hand." },
  } as const,
});

export const AlgorithmType = builder.enumType('Algorithm', {
  description: 'A solver.',
  values: {
    MEMETIC: {
      value: 'memetic',
      description: 'The default. It takes every problem, and proves what it can.',
    },
    PAPER: {
      value: 'paper',
      description: 'The published genetic algorithm, as a baseline. It proves nothing.',
    },
  } as const,
});
