import type { Task } from '../../search/task.ts';
import { type Network, stepFaults } from '../network/network.ts';

/**
 * The nodes that allowed steps lead to from `start`, itself included; with `reversed`, those that
 * lead to it. Unless these are all the nodes, no tour is valid.
 */
export function* reach(network: Network, start: number, reversed: boolean): Task<number[]> {
  const reached = [start];
  let others = Array.from(network.count, (_, node) => node).filter((node) => node !== start);
  for (let index = 0; index < reached.length && others.length > 0; index++) {
    const node = reached[index];
    others = others.filter((other) => {
      const barred = reversed ? stepFaults(network, other, node) : stepFaults(network, node, other);
      if (!barred) reached.push(other);
      return barred;
    });
    yield;
  }
  return reached;
}
