import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** Whom Postgres runs as when that is not us. It refuses to run as root. */
export interface Account {
  uid: number;
  gid: number;
}

/** For root: the owner of the cluster if there is one, or else `nobody`. */
export function accountFor(clusterFolder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(clusterFolder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const idOfNobody = (flag: string): number =>
    Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}
