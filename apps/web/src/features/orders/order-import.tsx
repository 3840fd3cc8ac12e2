import { isPlantTime, LIMITS, type NullableRow, ORDER_COLUMNS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import {
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useState,
} from 'react';
import { graphql, type ResultOf, type VariablesOf } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ColourName } from '../../shell/swatches.tsx';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { hasAnswers } from '../imports/answers.ts';
import { ImportDialog } from '../imports/import-dialog.tsx';
import { NewNames, newNameFragment, readAs } from '../imports/new-names.tsx';
import { OrderChoices } from '../imports/order-choices.tsx';
import { AppliedProfile, ProfileSelect, useProfileChoice } from '../imports/profiles/profile-choice.tsx';
import { isForPlans, type ProfileContent } from '../imports/profiles/use-profiles.ts';
import { useRemember } from '../imports/profiles/use-remember.tsx';
import { readingFragment } from '../imports/reading.tsx';
import { Section } from '../imports/section.tsx';
import { enumName } from '../imports/sheet-fields.ts';
import { type Sheet, type SheetInput, usePreview } from '../imports/use-sheet.ts';
import { columnsInUse, isCount, type Kind, rowOf, type Settings } from './rows.ts';
import { useFieldName } from './use-field-name.ts';

const previewQuery = graphql(
  `
    query PreviewOrderImport($plantId: ID!, $source: SheetInput!, $order: OrderImportInput!) {
      preview: previewOrderImport(plantId: $plantId, source: $source, order: $order) {
        reading {
          ...Reading
        }
        profile {
          id
          name
          content
        }
        profileContent
        newNames {
          ...NewName
        }
        warnings {
          message
          subject
          name
          suggestion
        }
        totals {
          items
          colours
          categories
          skids
          parts
        }
        items {
          row
          category
          colour
          quantity
          dueLap
          due
          lateCost
          holdingCost
          priority
          mayBeLate
          rush
          reference
        }
      }
    }
  `,
  [readingFragment, newNameFragment],
);

type Preview = ResultOf<typeof previewQuery>['preview'];

const SHEET_FIELDS = ORDER_COLUMNS.map(enumName);
const TOTALS = ['items', 'parts', 'skids', 'colours', 'categories'] as const;
const MOST_WARNINGS = 5;

/** The file counts parts, or has a profile whose due dates or priorities a sequence would drop. */
export type PlanSign = 'parts' | 'profile';

interface OrderImportProps extends Pick<ComponentProps<typeof ImportDialog>, 'title' | 'saving' | 'onClose'> {
  sheet: Sheet;
  settings: Settings;
  /** Fields that say where the items go. */
  children: (items: readonly NullableRow[]) => ReactNode;
  /** Shown under the names that the catalogue lacks. */
  forNewNames?: ReactNode;
  onPlanSign?: (sign: PlanSign) => void;
  onImport: (read: {
    source: SheetInput;
    order: VariablesOf<typeof previewQuery>['order'];
    items: NullableRow[];
  }) => void;
}

/** Reads a sheet as an order's items, for a new order or for one that is open. */
export function OrderImport({
  sheet,
  settings,
  children,
  forNewNames,
  saving,
  onPlanSign,
  onImport,
  ...dialog
}: OrderImportProps): ReactElement {
  const t = useTranslations('orders.import');
  const labels = useLabels();
  const format = useFormat();
  const [partsPerSkid, setPartsPerSkid] = useState<number | null>(null);
  const choice = useProfileChoice(sheet);
  const { kind, laps, start, lineId, ruleSetId } = settings;
  const order = {
    kind,
    laps: kind === 'PLAN' ? laps : null,
    start: start && isPlantTime(start) ? start : null,
    lineId,
    ruleSetId,
    partsPerSkid,
    profileId: choice.profileId,
    recogniseProfile: choice.setAside === undefined,
  };
  const query = usePreview(previewQuery, sheet, { plantId: usePlant().id, order });
  const preview = query.data?.preview;
  const applied = preview?.profile ?? null;
  const saved = (applied?.content as ProfileContent | undefined)?.options ?? {};
  const tellPlanSign = useEffectEvent((read: Preview) => {
    if (isForPlans(saved)) onPlanSign?.('profile');
    else if (kind === 'SEQUENCE' && countsParts(read)) onPlanSign?.('parts');
  });
  useEffect(() => {
    if (preview) tellPlanSign(preview);
  }, [preview]);
  const isAnswered = hasAnswers(sheet.source) || partsPerSkid !== null;
  const content = (isAnswered && (preview?.profileContent as ProfileContent | null)) || undefined;
  // A profile that was made for other headers must go on recognising them.
  const isBorrowed = preview?.reading.notices.some(({ code }) => code === 'profileDiffers');
  const own = isBorrowed ? null : applied;
  const remember = useRemember({ sheet, content, applied: own, setAside: choice.setAside });

  async function store(source: SheetInput, { items }: Preview): Promise<void> {
    if (!(await remember.save())) return;
    // What was shown is what is stored, whatever profiles have been saved since.
    onImport({ source, order: { ...order, profileId: applied?.id, recogniseProfile: false }, items });
  }

  return (
    <ImportDialog
      {...dialog}
      description={t('description')}
      sheet={sheet}
      templates={['ORDER', 'PLAN']}
      fields={SHEET_FIELDS}
      query={query}
      saving={{
        pending: remember.pending || Boolean(saving?.pending),
        failure: remember.failure ?? saving?.failure,
      }}
      onImport={store}
      options={<ProfileSelect choice={choice} applied={applied} />}
      offer={remember.offer}
      settings={
        <>
          <AppliedProfile choice={choice} applied={applied} />
          <div className="grid gap-3 sm:grid-cols-3">
            {children(preview?.items ?? [])}
            <Field label={labels.partsPerSkid}>
              <NumberInput
                min={1}
                placeholder={String(saved.partsPerSkid ?? t('asLine'))}
                value={partsPerSkid}
                onChange={(count) =>
                  setPartsPerSkid(count && Math.min(Math.abs(Math.trunc(count)), LIMITS.parts))
                }
              />
            </Field>
            {preview && (
              <OrderChoices reading={preview.reading} sheet={sheet} saved={saved} isStale={query.fetching} />
            )}
          </div>
        </>
      }
      summary={({ totals, warnings }) => (
        <>
          <Stats>
            {TOTALS.map(
              (name) =>
                totals?.[name] != null && (
                  <Stat key={name} label={t(`totals.${name}`)} value={format.number(totals[name])} />
                ),
            )}
          </Stats>
          {warnings.slice(0, MOST_WARNINGS).map((warning) => (
            <NearName key={warning.message} warning={warning} sheet={sheet} />
          ))}
        </>
      )}
    >
      {({ newNames, items }) => (
        <>
          <NewNames names={newNames} sheet={sheet} />
          {newNames.length > 0 && forNewNames}
          {items.length > 0 && <Items items={items} kind={kind} />}
        </>
      )}
    </ImportDialog>
  );
}

/** Of a file that was read as a sequence. One that is too long for that has no totals. */
function countsParts({ totals, reading }: Preview): boolean {
  if (totals) return totals.parts !== null;
  const fields = reading.columns.map(({ field }) => field);
  return fields.includes('PARTS') && !fields.includes('SKIDS');
}

function NearName({ warning, sheet }: { warning: Preview['warnings'][number]; sheet: Sheet }): ReactElement {
  const t = useTranslations('imports');
  const { message, subject, name, suggestion } = warning;
  return (
    <Callout
      tone="warning"
      actions={
        name &&
        suggestion && (
          <Button size="sm" onClick={() => readAs(sheet, subject, name, suggestion)}>
            {t('use', { name: suggestion })}
          </Button>
        )
      }
    >
      {message}
    </Callout>
  );
}

function Items({ items, kind }: { items: Preview['items']; kind: Kind }): ReactElement {
  const t = useTranslations('orders');
  const fieldName = useFieldName(kind);

  return (
    <Section title={t('grid.title')}>
      <DataTable
        label={t('grid.title')}
        rows={items}
        maxHeight={220}
        columns={[
          { id: 'row', header: t('grid.row'), className: 'w-16 text-muted', cell: ({ row }) => row },
          ...columnsInUse(kind, items.map(rowOf)).map((field) => ({
            id: field,
            header: fieldName(field),
            numeric: isCount(field),
            cell: (item: NullableRow) =>
              field === 'colour' ? <ColourName name={item.colour} /> : rowOf(item)[field],
          })),
        ]}
      />
    </Section>
  );
}
