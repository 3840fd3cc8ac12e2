import { Copy, Ellipsis, Pencil } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { IconButton } from '../../ui/button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { NameDialog } from './name-dialog.tsx';

interface MoreMenuProps {
  name: string;
  /** Absent when it cannot be renamed. */
  onRename: ((name: string) => void) | undefined;
  onDuplicate: () => void;
  children: ReactNode;
}

/** The "…" in the header of an order or a rule set. */
export function MoreMenu({ name, onRename, onDuplicate, children }: MoreMenuProps): ReactElement {
  const t = useTranslations('editing');
  const [isRenaming, setRenaming] = useState(false);
  return (
    <>
      <Menu trigger={<IconButton variant="secondary" icon={Ellipsis} label={t('more')} />}>
        {onRename && (
          <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
            {t('rename')}
          </MenuItem>
        )}
        <MenuItem icon={Copy} onSelect={onDuplicate}>
          {t('duplicate')}
        </MenuItem>
        {children}
      </Menu>
      {isRenaming && (
        <NameDialog
          title={t('rename')}
          submitLabel={t('rename')}
          initial={name}
          onClose={() => setRenaming(false)}
          onSubmit={(next) => {
            onRename?.(next);
            setRenaming(false);
          }}
        />
      )}
    </>
  );
}
