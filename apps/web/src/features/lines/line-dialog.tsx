import { LIMITS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput } from '../../ui/input.tsx';
import { RadioCards } from '../../ui/radio-cards.tsx';
import { RecordDialog } from '../catalogue/record-dialog.tsx';

export const lineDialogFragment = graphql(`
  fragment LineDialog on Line {
    id
    name
    topology
    skidsPerLap
    partsPerSkid
    primerSkids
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
    mutation UpdateLine($id: ID!, $input: LineInput!) {
      updateLine(id: $id, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const TOPOLOGIES = ['RING', 'OPEN'] as const;

interface LineDialogProps {
  /** Null for a new one. */
  line: FragmentOf<typeof lineDialogFragment> | null;
  onClose: () => void;
}

export function LineDialog(props: LineDialogProps): ReactElement {
  const t = useTranslations();
  const line = readFragment(lineDialogFragment, props.line);
  return (
    <RecordDialog
      kind="line"
      id={line?.id}
      title={t(line ? 'lines.edit' : 'lines.add')}
      saved={{
        name: line?.name ?? '',
        topology: line?.topology ?? 'RING',
        skidsPerLap: line?.skidsPerLap ?? null,
        partsPerSkid: line?.partsPerSkid ?? null,
        primerSkids: line?.primerSkids ?? null,
      }}
      toInput={(fields) => ({ ...fields, primerSkids: fields.primerSkids ?? 0 })}
      create={useAction(createLine)}
      update={useAction(updateLine)}
      onClose={props.onClose}
    >
      {({ value, update }, errorOf) => (
        <>
          <Field label={t('common.name')} error={errorOf('name')}>
            <Input required value={value.name} onChange={({ target }) => update({ name: target.value })} />
          </Field>
          <RadioCards
            label={t('lines.topology')}
            value={value.topology}
            onChange={(topology) => update({ topology })}
            options={TOPOLOGIES.map((topology) => ({
              value: topology,
              label: t(`lines.topologies.${topology}`),
              description: t(`lines.topologyHints.${topology}`),
            }))}
          />
          <div className="grid grid-cols-3 gap-x-3 gap-y-1.5">
            <Field label={t('lines.skidsPerLap')} error={errorOf('skidsPerLap')}>
              <NumberInput
                min={1}
                max={LIMITS.skids}
                value={value.skidsPerLap}
                onChange={(skidsPerLap) => update({ skidsPerLap })}
              />
            </Field>
            <Field label={t('lines.partsPerSkid')} error={errorOf('partsPerSkid')}>
              <NumberInput
                min={1}
                max={LIMITS.parts}
                value={value.partsPerSkid}
                onChange={(partsPerSkid) => update({ partsPerSkid })}
              />
            </Field>
            <Field label={t('lines.primerSkids')} error={errorOf('primerSkids')}>
              <NumberInput
                min={0}
                max={LIMITS.skids}
                placeholder="0"
                value={value.primerSkids}
                onChange={(primerSkids) => update({ primerSkids })}
              />
            </Field>
            <p className="col-span-3 text-muted text-xs">{t('lines.geometryHint')}</p>
          </div>
        </>
      )}
    </RecordDialog>
  );
}
