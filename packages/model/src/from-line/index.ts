export { type Capacity, type Demand, demandAt, type Listed } from './demand-at.ts';
export * from './judge-list.ts';
export * from './list.ts';
export * from './open-demand.ts';
export * from './problem-from-line.ts';
export * from './sequence-fit.ts';
export * from './start-time.ts';
