import { useTranslations } from 'next-intl';
import type { Failure } from '../../graphql/failure.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { toast } from '../../ui/toast.tsx';
import { useCopyName } from '../editing/name-dialog.tsx';
import type { Edit } from '../editing/use-edit.ts';
import { useReloadOnConflict } from '../editing/use-reload-on-conflict.ts';
import type { ShowCell } from './grid/order-grid.tsx';
import type { inputOf, OrderContent, RowFault } from './rows.ts';
import { createOrder, updateOrder, useOrderActions } from './use-order-actions.ts';

interface OrderToSave {
  id: string;
  edit: Edit<OrderContent>;
  input: ReturnType<typeof inputOf>;
  faults: readonly RowFault[];
  showCell: ShowCell;
  reload: () => void;
  onSaved: () => void;
}

interface OrderSaving {
  saving: { pending: boolean; failure: Failure | undefined };
  /** Resolves to whether it is stored. A colleague's version as the base replaces theirs. */
  save: (baseVersion?: number) => Promise<boolean>;
  /** The unsaved edit moves to the copy. */
  saveCopy: () => Promise<void>;
}

export function useOrderSaving({
  id,
  edit,
  input,
  faults,
  showCell,
  reload,
  onSaved,
}: OrderToSave): OrderSaving {
  const t = useTranslations();
  const plantId = usePlant().id;
  const copyName = useCopyName();
  const { open } = useOrderActions();
  const saving = useAction(updateOrder);
  const copying = useAction(createOrder, { refresh: false, toastFailure: true });
  useReloadOnConflict(saving.failure, reload);

  /** Saving without the unfinished rows would lose them. */
  function isComplete(): boolean {
    if (faults.length === 0) return true;
    toast(t('orders.mendFirst', { count: faults.length }), { tone: 'danger' });
    showCell(faults[0].row, faults[0].field);
    return false;
  }

  async function save(baseVersion = edit.baseVersion): Promise<boolean> {
    const stored = isComplete() && (await saving.run({ id, baseVersion, input }));
    if (!stored) return false;
    edit.settle(stored.version);
    onSaved();
    toast(t('common.saved'));
    return true;
  }

  async function saveCopy(): Promise<void> {
    const copy =
      isComplete() && (await copying.run({ plantId, input: { ...input, name: copyName(input.name) } }));
    if (!copy) return;
    edit.discard();
    open(copy);
  }

  return { saving, save, saveCopy };
}
