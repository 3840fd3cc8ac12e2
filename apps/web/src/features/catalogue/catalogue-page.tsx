'use client';

import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { PageHeader } from '../../ui/page-header.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { CatalogueImport } from '../imports/catalogue-import.tsx';
import { SECTIONS } from './catalogue-card.tsx';
import { CategoryList } from './category-list.tsx';
import { ColourList } from './colour-list.tsx';
import { PartList } from './part-list.tsx';

const LISTS = { colours: ColourList, categories: CategoryList, parts: PartList };

export function CataloguePage(): ReactElement {
  const t = useTranslations();
  const [section, setSection] = useSearchParam('tab', 'colours', SECTIONS);
  const List = LISTS[section];
  const title = t('shell.sections.catalogue');
  return (
    <>
      <PageHeader title={title} description={t('catalogue.description')} actions={<CatalogueImport />} />
      <Tabs
        label={title}
        value={section}
        onChange={setSection}
        tabs={SECTIONS.map((value) => ({ value, label: t(`catalogue.${value}.title`) }))}
      >
        <List />
      </Tabs>
    </>
  );
}
