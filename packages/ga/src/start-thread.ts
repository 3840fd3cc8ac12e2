import { extname } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/**
 * Starts the module `<name>.thread` that lies beside the caller, whose `import.meta.url` is
 * `beside`. The bundle keeps every such module in one folder with the rest, so this holds there too.
 */
export function startThread(name: string, beside: string, options: WorkerOptions = {}): Worker {
  const entry = new URL(`./${name}.thread${extname(beside)}`, beside);
  if (!entry.pathname.endsWith('.ts')) return new Worker(entry, options);
  // Running from source. A thread does not inherit the loader that reads TypeScript.
  const bootstrap = `import('tsx/esm/api').then((tsx) => tsx.register() && import(${JSON.stringify(entry.href)}));`;
  return new Worker(bootstrap, { ...options, eval: true, execArgv: [] });
}
