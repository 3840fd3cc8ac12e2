import { type CompiledProblem, counted, listedSteps, message, type Problem } from '@paintloop/model';
import { quote, someOf } from '../report.ts';
import type { Warning } from './names.ts';

/**
 * Steps that a table of costs leaves out. At the default cost they become the cheap way round the others.
 * A few costs that are exceptions to the default are no table.
 */
export function unpricedWarnings({ changeover, rules }: Problem, { colour }: CompiledProblem): Warning[] {
  const { costs, default: fallback } = changeover;
  const { names, indexOf, forbidden } = colour;
  const priced = new Set<string>();
  const isGiven = new Uint8Array(names.length ** 2);
  let [least, most] = [Infinity, 0];
  for (const { from, to, cost } of costs) {
    priced.add(from).add(to);
    if (indexOf.has(from) && indexOf.has(to))
      isGiven[Number(indexOf.get(from)) * names.length + Number(indexOf.get(to))] = 1;
    if (cost > 0) [least, most] = [Math.min(least, cost), Math.max(most, cost)];
  }
  const among = (list: readonly string[]): number => list.filter((name) => priced.has(name)).length;
  const crosses = rules
    .flatMap((rule) => (rule.on === 'colour' ? listedSteps(rule) : []))
    .reduce((sum, { from, to }) => sum + among(from) * among(to), 0);
  const isTable = costs.length + crosses >= Math.max(2, (priced.size * (priced.size - 1)) / 2);
  if (!isTable || most === 0 || (least === fallback && most === fallback)) return [];
  const range =
    least === most
      ? { en: `${least}`, zh: `${least}` }
      : { en: `${least} to ${most}`, zh: `${least} 至 ${most}` };
  const absent = names.filter((name) => !priced.has(name));
  // A default other than 1 was chosen, and needs a word only if it undercuts the table.
  if (absent.length > 0 && names.length > 1 && (fallback === 1 || fallback < least)) {
    const listed = someOf(absent.map(quote));
    const wording = {
      en: `No cost is given for ${listed.en}, so a change to or from ${absent.length === 1 ? 'it' : 'them'} costs the default of ${fallback}, against ${range.en} for the others. Add the missing costs, or set the default cost.`,
      zh: `没有给出 ${listed.zh} 的换色成本，因此相关换色按默认成本 ${fallback} 计，而其他换色为 ${range.zh}。请补上成本，或设置默认成本。`,
    };
    return [
      {
        ...message('unpricedColour', wording),
        subject: 'colour',
        name: absent.length === 1 ? absent[0] : undefined,
      },
    ];
  }
  const ordered = new Set(colour.ofItem);
  const open: [string, string][] = [];
  for (const [from, name] of fallback < least ? names.entries() : []) {
    for (const to of ordered) {
      const step = from * names.length + to;
      if (from !== to && !isGiven[step] && !forbidden[step]) open.push([name, names[to]]);
    }
  }
  if (open.length === 0) return [];
  const [from, to] = open[0].map(quote);
  const wording = {
    en: `No cost is given for ${counted(open.length, 'step')}, such as ${from} to ${to}. The default of ${fallback} applies, against ${range.en} for the others.`,
    zh: `有 ${open.length} 种换色没有给出成本，例如从 ${from} 到 ${to}，按默认成本 ${fallback} 计，而其他换色为 ${range.zh}。`,
  };
  return [{ ...message('unpricedSteps', wording), subject: 'colour' }];
}
