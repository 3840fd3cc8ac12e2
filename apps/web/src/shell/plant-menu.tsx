import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { NewPlantDialog } from '../features/plants/new-plant-dialog.tsx';
import { Logo } from '../ui/logo.tsx';
import { Menu, MenuChoice, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { plantPath, usePlant } from './plant.tsx';
import { SidebarButton } from './sidebar-button.tsx';
import { useViewer } from './viewer.tsx';

export function PlantMenu(): ReactElement {
  const t = useTranslations('plants');
  const router = useRouter();
  const { plants, canCreatePlants } = useViewer();
  const plant = usePlant();
  const [isCreating, setCreating] = useState(false);
  return (
    <>
      <Menu
        align="start"
        trigger={
          <SidebarButton
            purpose={t('switch')}
            picture={<Logo className="size-7" />}
            name={plant.name}
            note="Paintloop"
          />
        }
      >
        <MenuChoice
          label={t('plants')}
          value={plant.id}
          onChange={(id) => router.push(plantPath(id))}
          options={plants.map(({ id, name }) => ({ value: id, label: name }))}
        />
        {canCreatePlants && (
          <>
            <MenuSeparator />
            <MenuItem icon={Plus} onSelect={() => setCreating(true)}>
              {t('new')}
            </MenuItem>
          </>
        )}
      </Menu>
      {isCreating && <NewPlantDialog onClose={() => setCreating(false)} />}
    </>
  );
}
