import { guessSwatch } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useSwatches } from '../../shell/swatches.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { RecordDialog } from '../editing/record-dialog.tsx';
import { EntryFields } from './entry-fields.tsx';
import { nameFieldsOf, namesInput } from './entry-names.ts';

export const colourDialogFragment = graphql(`
  fragment ColourDialog on Colour @_unmask {
    id
    name
    code
    nameEn
    nameZh
    aliases
    version
    swatch
  }
`);

const createColour = graphql(
  `
    mutation CreateColour($plantId: ID!, $input: ColourInput!) {
      createColour(plantId: $plantId, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const updateColour = graphql(
  `
    mutation UpdateColour($id: ID!, $baseVersion: Int!, $input: ColourInput!) {
      updateColour(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const SWATCH = /^#[0-9a-f]{6}$/i;

interface ColourDialogProps {
  /** Null for a new one. */
  colour: ResultOf<typeof colourDialogFragment> | null;
  onClose: () => void;
}

export function ColourDialog({ colour, onClose }: ColourDialogProps): ReactElement {
  const t = useTranslations('catalogue.colours');

  const swatchOf = useSwatches();
  // A name that is half typed must not use up one of the shades.
  const guess = (name: string): string => (name === colour?.name ? swatchOf : guessSwatch)(name);
  return (
    <RecordDialog
      kind="colour"
      record={colour}
      title={t(colour ? 'edit' : 'add')}
      saved={{ ...nameFieldsOf(colour), swatch: colour?.swatch ?? '' }}
      toInput={(fields) => ({ ...namesInput(fields), swatch: fields.swatch || null })}
      create={useAction(createColour)}
      update={useAction(updateColour)}
      onClose={onClose}
    >
      {({ value, update }, errorOf) => (
        <>
          <EntryFields value={value} onChange={update} errorOf={errorOf} />
          <Field label={t('swatch')} hint={t('swatchHint')} error={errorOf('swatch')}>
            <div className="flex gap-2">
              <input
                type="color"
                aria-label={t('pick')}
                className="h-control w-14 shrink-0 cursor-pointer rounded-md border border-border-strong bg-surface px-0.5"
                value={SWATCH.test(value.swatch) ? value.swatch.toLowerCase() : guess(value.name)}
                onChange={({ target }) => update({ swatch: target.value })}
              />
              <Input
                className="w-28 font-mono"
                placeholder="#rrggbb"
                spellCheck={false}
                value={value.swatch}
                onChange={({ target }) => update({ swatch: target.value.trim() })}
              />
            </div>
          </Field>
        </>
      )}
    </RecordDialog>
  );
}
