import { type CompiledProblem, message } from '@paintloop/model';
import { quote } from '../report.ts';
import type { Warning } from './names.ts';

/** Colours that no other colour of the order may precede, or follow. Often the first sign of a missing item. */
export function deadEndWarnings({ ring, colour }: CompiledProblem): Warning[] {
  const { names, forbidden, cannotOpen, previous } = colour;
  const ordered = [...new Set(colour.ofItem)];
  const allowed = (from: number, to: number): boolean => !forbidden[from * names.length + to];
  const warnings: Warning[] = [];
  for (const value of ordered) {
    const others = ordered.filter((other) => other !== value);
    const name = names[value];
    const it = quote(name);
    const mayOpen = !ring && (previous === undefined ? !cannotOpen[value] : allowed(previous, value));
    if (!others.some((other) => allowed(other, value)) && (others.length > 0 || (!ring && !mayOpen))) {
      const wording = {
        en: `No other colour in this order may come before ${it}, so ${mayOpen ? 'it has to come first' : 'it cannot be painted'}.`,
        zh: `本订单中没有其他颜色可以排在 ${it} 之前，因此${mayOpen ? '它只能排在最前' : '它无法喷涂'}。`,
      };
      warnings.push({ ...message('nothingMayPrecede', wording), subject: 'colour', name });
    }
    if (others.length > 0 && !others.some((other) => allowed(value, other))) {
      const wording = {
        en: `No other colour in this order may follow ${it}, so ${ring ? 'the ring cannot close' : 'it has to come last'}.`,
        zh: `本订单中没有其他颜色可以排在 ${it} 之后，因此${ring ? '环形线无法闭合' : '它只能排在最后'}。`,
      };
      warnings.push({ ...message('nothingMayFollow', wording), subject: 'colour', name });
    }
  }
  return warnings;
}
