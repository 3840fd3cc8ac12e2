import { type LucideIcon, Plus, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Checkbox, SearchInput } from '../../ui/input.tsx';
import { EmptyState } from '../../ui/states.tsx';

export const SECTIONS = ['colours', 'categories', 'parts'] as const;
type Section = (typeof SECTIONS)[number];

interface Filter {
  search: string;
  includeArchived: boolean;
}

export function useFilter(): [Filter, (filter: Filter) => void] {
  return useState<Filter>({ search: '', includeArchived: false });
}

interface CatalogueCardProps {
  section: Section;
  filter: Filter;
  onFilter: (filter: Filter) => void;
  onAdd: () => void;
  children: ReactNode;
}

/** The search and the Add button over one of the catalogue's tables. */
export function CatalogueCard({
  section,
  filter,
  onFilter,
  onAdd,
  children,
}: CatalogueCardProps): ReactElement {
  const t = useTranslations();
  const { canEdit } = usePlant();
  return (
    <Card
      flush
      actions={
        <>
          <SearchInput
            label={t(`catalogue.${section}.search`)}
            value={filter.search}
            onChange={(search) => onFilter({ ...filter, search })}
          />
          <Checkbox
            label={t('common.showArchived')}
            className="mr-auto ml-2"
            checked={filter.includeArchived}
            onChange={(includeArchived) => onFilter({ ...filter, includeArchived })}
          />
          {canEdit && (
            <Button variant="primary" icon={Plus} onClick={onAdd}>
              {t(`catalogue.${section}.add`)}
            </Button>
          )}
        </>
      }
    >
      {children}
    </Card>
  );
}

export function NoRecords({
  section,
  icon,
  filter,
}: {
  section: Section;
  icon: LucideIcon;
  filter: Filter;
}): ReactElement {
  const t = useTranslations();
  if (filter.search) return <EmptyState icon={SearchX} title={t('common.noMatches')} />;
  return (
    <EmptyState
      icon={icon}
      title={t(`catalogue.${section}.none`)}
      description={t(`catalogue.${section}.noneHint`)}
    />
  );
}
