import type { Calendar } from '@paintloop/model';
import { useMessages, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';

export const fieldChangesFragment = graphql(`
  fragment FieldChanges on AuditEntry {
    subjectName
    changes {
      field
      before
      after
    }
  }
`);

/** The fields whose values are codes. Any other text is the user's own, and is shown as it is. */
const CODED_FIELDS = new Set(['role', 'scope', 'topology', 'kind', 'derivation']);

function wordIn(words: Record<string, string>, code: string): string {
  return Object.hasOwn(words, code) ? words[code] : code;
}

export function FieldChanges({ entry }: { entry: FragmentOf<typeof fieldChangesFragment> }): ReactNode {
  const t = useTranslations('admin.audit');
  const { admin, shell, lines, orders, runs } = useMessages();
  const codes = {
    ...shell.roles,
    ...admin.keys.scopes,
    ...lines.topologies,
    ...orders.kind,
    ...runs.derivation,
  };
  const labels = useLabels();
  const format = useFormat();
  const { subjectName, changes } = readFragment(fieldChangesFragment, entry);

  function textOf(field: string, value: unknown): string {
    if (value === null) return '';
    if (typeof value === 'number') return format.number(value);
    if (Array.isArray(value)) return value.join(' · ');
    if (field === 'calendar') {
      const { shifts, daysOff } = value as Calendar;
      const hours = shifts.map(({ from, to }) => `${from}–${to}`).join(' · ') || t('roundTheClock');
      return t('calendar', { shifts: shifts.length, hours, daysOff: daysOff.length });
    }
    if (typeof value !== 'string') return JSON.stringify(value);
    if (field === 'expiresAt') return format.date(value);
    return CODED_FIELDS.has(field) ? wordIn(codes, value) : value;
  }

  const shown = changes
    .map(({ field, before, after }) => ({
      field,
      before: textOf(field, before),
      after: textOf(field, after),
    }))
    // The name of something new already stands beside the action.
    .filter(({ before, after }) => before || (after && after !== subjectName));

  return (
    shown.length > 0 && (
      <dl className="flex flex-wrap gap-x-4 text-xs">
        {shown.map(({ field, before, after }) => (
          <div key={field} className="flex gap-1.5">
            <dt className="whitespace-nowrap text-muted">
              {wordIn({ ...admin.audit.fields, ...labels }, field)}
            </dt>
            <dd>{before ? `${before} → ${after || t('cleared')}` : after}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
