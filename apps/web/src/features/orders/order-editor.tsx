import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { PageHeader } from '../../ui/page-header.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { ArchivedNotice, ArchiveMenuItem } from '../editing/archiving.tsx';
import { ConflictDialog } from '../editing/conflict-dialog.tsx';
import { MoreMenu } from '../editing/more-menu.tsx';
import { SaveBar } from '../editing/save-bar.tsx';
import { useAtFault } from '../editing/use-at-fault.ts';
import { dictionaryFragment, useDictionary } from '../editing/use-dictionary.ts';
import { useEdit } from '../editing/use-edit.ts';
import { SheetExportMenu } from '../imports/export-menu.tsx';
import { RunList } from '../runs/list/run-list.tsx';
import { AtFaultNotice } from './at-fault-notice.tsx';
import { ColourTotals } from './colour-totals.tsx';
import { OrderGrid, type ShowCell } from './grid/order-grid.tsx';
import { useColumns } from './grid/use-columns.ts';
import { ImportRowsDialog } from './import-dialogs.tsx';
import { KindDialog } from './kind-dialog.tsx';
import { OrderChecks } from './order-checks.tsx';
import { OrderDifferences } from './order-differences.tsx';
import { orderRowFragment } from './order-row.ts';
import { completeOrder, inputOf, mergeOrders, type OrderContent, readRows, rowOf } from './rows.ts';
import {
  capacityOf,
  choicesFragment,
  hasClock,
  SettingsFields,
  SettingsSummary,
  StartField,
} from './settings-fields.tsx';
import { useOrderActions } from './use-order-actions.ts';
import { useOrderSaving } from './use-order-saving.ts';

export const orderEditorFragment = graphql(
  `
    fragment OrderEditor on Order {
      id
      name
      kind
      laps
      start
      version
      archivedAt
      updatedAt
      workbook: downloadPath(format: XLSX)
      csv: downloadPath(format: CSV)
      author {
        name
      }
      line {
        id
      }
      ruleSet {
        id
      }
      items {
        ...OrderRow
      }
      plant {
        ...OrderChoices
        ...Dictionary
      }
    }
  `,
  [orderRowFragment, choicesFragment, dictionaryFragment],
);

function contentOf({
  name,
  kind,
  laps,
  start,
  line,
  ruleSet,
  items,
}: ResultOf<typeof orderEditorFragment>): OrderContent {
  const rows = items.map((item, saved) => ({ ...rowOf(item), saved }));
  return { name, kind, laps, start, lineId: line?.id ?? null, ruleSetId: ruleSet?.id ?? null, rows };
}

export function OrderEditor(props: {
  order: FragmentOf<typeof orderEditorFragment>;
  reload: () => void;
}): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const router = useRouter();
  const plant = usePlant();

  const order = readFragment(orderEditorFragment, props.order);
  const dictionary = useDictionary(order.plant);
  const canEdit = plant.canEdit && !order.archivedAt;

  const saved = useMemo(() => contentOf(order), [order]);
  const edit = useEdit(order.id, { version: order.version, content: saved }, canEdit, completeOrder);
  const { content } = edit;
  const { items, faults } = useMemo(() => readRows(content), [content]);
  const input = useMemo(() => inputOf(content, items), [content, items]);
  const [atFault, forgetAtFault] = useAtFault('items');

  const columns = useColumns(content, hasClock(order.plant, content));
  // With dates the grid needs the page's whole width, and the checks move up beside the settings.
  const isWide = content.kind === 'PLAN' && columns.showsDates;
  const grid = useRef<ShowCell>(null);
  const showCell: ShowCell = (row, field) => grid.current?.(row, field);
  const [importing, setImporting] = useState<{ pasted?: string }>();
  const [isChangingKind, setChangingKind] = useState(false);
  const capacity = capacityOf(order.plant, content);
  const [isComparing, setComparing] = useState(false);

  const { archiving, duplicate } = useOrderActions();
  const { saving, save, saveCopy } = useOrderSaving({
    id: order.id,
    edit,
    input,
    faults,
    showCell,
    reload: props.reload,
    onSaved: forgetAtFault,
  });

  function changeSettings(fields: Partial<OrderContent>): void {
    if (fields.kind && content.rows.some(({ quantity }) => quantity !== '')) setChangingKind(true);
    else edit.update(fields);
  }

  async function solve(): Promise<void> {
    if (!edit.isDirty || (await save())) router.push(plant.path(`runs/new?order=${order.id}`));
  }

  const author = order.author?.name;
  return (
    <>
      <PageHeader
        title={content.name}
        back={{ href: plant.path('orders'), label: t('shell.sections.orders') }}
        description={t('editing.lastSaved', {
          author: author ?? t('editing.someone'),
          time: format.dateTime(order.updatedAt),
        })}
        actions={
          <>
            {plant.canEdit && (
              <MoreMenu
                name={content.name}
                onRename={canEdit ? (name) => edit.update({ name }) : undefined}
                onDuplicate={() => (edit.isDirty ? saveCopy() : duplicate(order))}
              >
                <ArchiveMenuItem record={order} archiving={archiving} />
              </MoreMenu>
            )}
            <SheetExportMenu paths={{ workbook: order.workbook, csv: order.csv }} isDirty={edit.isDirty} />
            {canEdit && (
              <Button
                variant={edit.isDirty ? 'secondary' : 'primary'}
                icon={Play}
                disabled={items.length === 0}
                pending={saving.pending}
                onClick={solve}
              >
                {t(edit.isDirty ? 'orders.saveAndSolve' : 'orders.solve')}
              </Button>
            )}
          </>
        }
      />
      <ArchivedNotice record={order} archiving={archiving} />
      <AtFaultNotice rows={content.rows} atFault={atFault} showCell={showCell} />
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]">
        <div
          className={cn(
            'flex min-w-0 flex-col gap-4',
            isWide && 'xl:max-2xl:contents xl:max-2xl:*:last:col-span-2',
          )}
        >
          <Card>
            {canEdit ? (
              <div className="flex flex-col gap-3">
                <div className="grid gap-3 sm:auto-cols-[5rem] sm:grid-flow-col sm:grid-cols-3">
                  <SettingsFields choices={order.plant} settings={content} onChange={changeSettings} />
                </div>
                <StartField choices={order.plant} settings={content} onChange={changeSettings} />
              </div>
            ) : (
              <SettingsSummary choices={order.plant} settings={content} />
            )}
          </Card>
          <OrderGrid
            ref={grid}
            edit={edit}
            canEdit={canEdit}
            columns={columns}
            dictionary={dictionary}
            atFault={atFault}
            onImport={(pasted) => setImporting({ pasted })}
          />
        </div>
        <div
          className={cn(
            'grid items-start gap-4 md:max-xl:grid-cols-2',
            isWide &&
              'xl:max-2xl:contents xl:max-2xl:*:first:col-start-2 xl:max-2xl:*:first:row-start-1 xl:max-2xl:*:first:h-44',
          )}
        >
          <OrderChecks
            edit={edit}
            canEdit={canEdit}
            dictionary={dictionary}
            input={input}
            faults={faults}
            capacity={capacity}
            showCell={showCell}
            onMakePlan={() => setChangingKind(true)}
          />
          <ColourTotals items={items} kind={content.kind} colours={dictionary.colour} />
        </div>
      </div>
      <Card flush title={t('orders.runs')}>
        <RunList
          label={t('orders.runs')}
          filter={{ orderId: order.id }}
          empty={<EmptyState icon={Play} title={t('orders.noRuns')} />}
        />
      </Card>
      {edit.isDirty && (
        <SaveBar
          saving={saving}
          conflict={edit.isOutdated && { author, at: order.updatedAt, onCompare: () => setComparing(true) }}
          onSave={save}
          onDiscard={edit.discard}
        />
      )}
      {isComparing && (
        <ConflictDialog
          description={t('orders.conflict.description')}
          edit={edit}
          merge={mergeOrders}
          onCopy={saveCopy}
          onOverwrite={() => save(order.version)}
          onClose={() => setComparing(false)}
        >
          <OrderDifferences theirs={saved} mine={content} choices={order.plant} />
        </ConflictDialog>
      )}
      {isChangingKind && (
        <KindDialog edit={edit} capacity={capacity} onClose={() => setChangingKind(false)} />
      )}
      {importing && (
        <ImportRowsDialog
          edit={edit}
          choices={order.plant}
          pasted={importing.pasted}
          onImported={(row) => showCell(row, 'category')}
          onClose={() => setImporting(undefined)}
        />
      )}
    </>
  );
}
