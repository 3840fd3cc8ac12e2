import { LIMITS, LINE_COUNTS, LINE_FIELDS, type LineCount, NO_CALENDAR, TOPOLOGIES } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { RecordDialog } from '../editing/record-dialog.tsx';
import { CalendarFields } from './calendar-fields.tsx';

export const lineDialogFragment = graphql(`
  fragment LineDialog on Line @_unmask {
    id
    version
    name
    topology
    skidsPerLap
    partsPerSkid
    primerSkids
    frozenSkids
    secondsPerSkid
    calendar {
      shifts {
        days
        from
        to
        breaks {
          from
          to
        }
      }
      daysOff
    }
  }
`);

const createLine = graphql(
  `
    mutation CreateLine($plantId: ID!, $input: LineInput!) {
      createLine(plantId: $plantId, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const updateLine = graphql(
  `
    mutation UpdateLine($id: ID!, $baseVersion: Int!, $input: LineInput!) {
      updateLine(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

function counts(countOf: (field: LineCount) => number | null): Record<LineCount, number | null> {
  return Object.fromEntries(LINE_COUNTS.map((field) => [field, countOf(field)])) as never;
}

interface LineDialogProps {
  /** Null for a new one. */
  line: ResultOf<typeof lineDialogFragment> | null;
  onClose: () => void;
}

export function LineDialog({ line, onClose }: LineDialogProps): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  const { timeZone } = usePlant();
  return (
    <RecordDialog
      kind="line"
      record={line}
      title={t(line ? 'lines.edit' : 'lines.add')}
      saved={{
        name: line?.name ?? '',
        topology: line?.topology ?? 'RING',
        ...counts((field) => line?.[field] ?? null),
        secondsPerSkid: line?.secondsPerSkid ?? null,
        calendar: line?.calendar ?? NO_CALENDAR,
      }}
      toInput={(fields) => ({
        ...fields,
        ...counts((field) => fields[field] ?? LINE_FIELDS[field].byDefault),
      })}
      create={useAction(createLine)}
      update={useAction(updateLine)}
      onClose={onClose}
    >
      {({ value, update }, errorOf) => (
        <>
          <Field label={t('common.name')} error={errorOf('name')}>
            <Input required value={value.name} onChange={({ target }) => update({ name: target.value })} />
          </Field>
          <RadioCards
            label={labels.topology}
            value={value.topology}
            onChange={(topology) => update({ topology })}
            options={TOPOLOGIES.map((topology) => ({
              value: topology,
              label: t(`lines.topologies.${topology}`),
              description: t(`lines.topologyHints.${topology}`),
            }))}
          />
          <div className="grid grid-cols-2 gap-x-3 gap-y-1.5 sm:grid-cols-4">
            {LINE_COUNTS.map((field) => (
              <Field key={field} label={labels[field]} error={errorOf(field)}>
                <NumberInput
                  min={LINE_FIELDS[field].schema.minValue ?? undefined}
                  max={LINE_FIELDS[field].schema.maxValue ?? undefined}
                  placeholder={LINE_FIELDS[field].byDefault?.toString()}
                  value={value[field]}
                  onChange={(count) => update({ [field]: count })}
                />
              </Field>
            ))}
            <p className="col-span-full text-muted text-xs">{t('lines.geometryHint')}</p>
          </div>
          <Field
            label={labels.secondsPerSkid}
            hint={t('lines.clockHint', { timeZone })}
            error={errorOf('secondsPerSkid')}
          >
            <NumberInput
              min={0}
              max={LIMITS.secondsPerSkid}
              step="any"
              className="max-w-44"
              placeholder={t('lines.noClock')}
              value={value.secondsPerSkid}
              onChange={(secondsPerSkid) => update({ secondsPerSkid })}
            />
          </Field>
          {(value.secondsPerSkid !== null || errorOf('calendar')) && (
            <CalendarFields
              calendar={value.calendar}
              errorOf={(path) => errorOf(`calendar.${path}`)}
              onChange={(calendar) => update({ calendar })}
            />
          )}
        </>
      )}
    </RecordDialog>
  );
}
