import { LIMITS, type NullableRow, ORDER_COLUMNS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ColourName } from '../../shell/swatches.tsx';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput, Select } from '../../ui/input.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { ImportDialog } from '../imports/import-dialog.tsx';
import { NewNames, newNameFragment, readAs } from '../imports/new-names.tsx';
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

interface OrderImportProps extends Pick<ComponentProps<typeof ImportDialog>, 'title' | 'saving' | 'onClose'> {
  sheet: Sheet;
  settings: Settings;
  /** Fields that say where the items go. */
  children: ReactNode;
  /** Shown under the names that the catalogue lacks. */
  forNewNames?: ReactNode;
  onImport: (read: {
    source: SheetInput;
    order: Omit<Settings, 'start'> & { partsPerSkid: number | null };
    items: NullableRow[];
  }) => void;
}

/** Reads a sheet as an order's items, for a new order or for one that is open. */
export function OrderImport({
  sheet,
  settings,
  children,
  forNewNames,
  onImport,
  ...dialog
}: OrderImportProps): ReactElement {
  const t = useTranslations('orders.import');
  const labels = useLabels();
  const format = useFormat();
  const [partsPerSkid, setPartsPerSkid] = useState<number | null>(null);
  const { kind, laps, lineId, ruleSetId } = settings;
  const order = { kind, laps: kind === 'PLAN' ? laps : null, lineId, ruleSetId, partsPerSkid };
  const query = usePreview(previewQuery, sheet, { plantId: usePlant().id, order });
  const reading = query.data?.preview.reading;
  const unit = sheet.source?.quantityUnit;
  const namesUnit = reading?.columns.some(({ field }) => field === 'SKIDS' || field === 'PARTS');
  return (
    <ImportDialog
      {...dialog}
      description={t('description')}
      sheet={sheet}
      templates={['ORDER', 'PLAN']}
      fields={SHEET_FIELDS}
      query={query}
      onImport={(source, { items }) => onImport({ source, order, items })}
      settings={
        <div className="grid gap-3 sm:grid-cols-3">
          {children}
          <Field label={labels.partsPerSkid}>
            <NumberInput
              min={1}
              placeholder={t('asCatalogue')}
              value={partsPerSkid}
              onChange={(count) =>
                setPartsPerSkid(count && Math.min(Math.abs(Math.trunc(count)), LIMITS.parts))
              }
            />
          </Field>
          {reading && !namesUnit && (
            <Field label={t('unit')}>
              <Select
                value={unit ?? ''}
                onChange={({ target }) =>
                  sheet.answer({ quantityUnit: (target.value as typeof unit) || undefined })
                }
              >
                <option value="">{t('unitOfOrder')}</option>
                <option value="SKIDS">{t('totals.skids')}</option>
                <option value="PARTS">{t('totals.parts')}</option>
              </Select>
            </Field>
          )}
        </div>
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
  const rows = items.map((item, index) => ({ ...item, index }));
  return (
    <Section title={t('grid.title')}>
      <DataTable
        label={t('grid.title')}
        rows={rows}
        rowKey={({ index }) => String(index)}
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
