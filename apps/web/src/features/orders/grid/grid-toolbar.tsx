import { nameKey } from '@paintloop/model';
import { ListPlus, ListX, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { Form } from '../../../ui/form.tsx';
import { SearchInput } from '../../../ui/input.tsx';
import { toast } from '../../../ui/toast.tsx';
import { UndoButtons, type Undoing } from '../../editing/undo-buttons.tsx';
import type { Row } from '../rows.ts';
import type { Commands } from './use-commands.ts';

interface FindRowProps {
  rows: readonly Row[];
  after: number;
  onFound: (row: number) => void;
}

/** The browser's own search sees only the rows in sight. */
export function FindRow({ rows, after, onFound }: FindRowProps): ReactElement {
  const t = useTranslations();
  const [text, setText] = useState('');

  function findNext(): void {
    const words = nameKey(text).split(/\s+/);
    const found = rows.flatMap(({ category, colour, reference }, index) => {
      const key = nameKey(`${category} ${colour} ${reference}`);
      return words.every((word) => key.includes(word)) ? index : [];
    });
    if (found.length > 0) onFound(found.find((index) => index > after) ?? found[0]);
    else toast(t('common.noMatches'), { tone: 'info' });
  }

  return (
    <Form onSubmit={findNext} className="mr-auto">
      <SearchInput label={t('orders.grid.find')} className="w-40" value={text} onChange={setText} />
    </Form>
  );
}

interface EditButtonsProps {
  commands: Commands;
  undoing: Undoing;
  selectedRows: number;
  onImport: () => void;
}

export function EditButtons({ commands, undoing, selectedRows, onImport }: EditButtonsProps): ReactElement {
  const t = useTranslations();
  return (
    <div className="-mr-2 flex flex-wrap items-center *:px-2">
      <Button variant="ghost" icon={ListPlus} onClick={commands.insertRow}>
        {t('orders.grid.insert')}
      </Button>
      <Button variant="ghost" icon={ListX} disabled={selectedRows === 0} onClick={commands.removeRows}>
        {t('orders.grid.remove', { count: Math.max(selectedRows, 1) })}
      </Button>
      <Button variant="ghost" icon={Upload} onClick={onImport}>
        {t('imports.import')}
      </Button>
      <UndoButtons undo={undoing.undo} redo={undoing.redo} />
    </div>
  );
}
