'use client';

import { ClipboardList, Plus, SearchX, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Checkbox, SearchInput } from '../../ui/input.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { Pager, usePaging } from '../../ui/pager.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { ProfilesButton } from '../imports/profiles/profiles-dialog.tsx';
import { ImportOrderDialog } from './import-dialogs.tsx';
import { NewOrderDialog } from './new-order-dialog.tsx';
import { OrderTable, orderTableFragment } from './order-table.tsx';
import { choicesFragment } from './settings-fields.tsx';

const ordersQuery = graphql(
  `
    query Orders($plantId: ID!, $search: String!, $includeArchived: Boolean!, $first: Int!, $after: String) {
      plant(id: $plantId) {
        ...OrderChoices
        orders(search: $search, includeArchived: $includeArchived, first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            ...OrderTable
          }
        }
      }
    }
  `,
  [choicesFragment, orderTableFragment],
);

export function OrdersPage(): ReactElement {
  const t = useTranslations();
  const { id: plantId, canEdit } = usePlant();
  const [filter, setFilter] = useState({ search: '', includeArchived: false });
  const paging = usePaging(filter);
  const query = useData(ordersQuery, { plantId, ...filter, ...paging.page });
  const [dialog, setDialog] = useState<'new' | 'import'>();
  const choices = query.data?.plant;
  const close = (): void => setDialog(undefined);

  const empty = filter.search ? (
    <EmptyState icon={SearchX} title={t('common.noMatches')} />
  ) : (
    <EmptyState
      icon={ClipboardList}
      title={t('orders.none')}
      description={t(canEdit ? 'orders.noneHint' : 'orders.noneHintViewer')}
    />
  );

  return (
    <>
      <PageHeader
        title={t('shell.sections.orders')}
        description={t('orders.description')}
        actions={
          canEdit && (
            <>
              <ProfilesButton />
              <Button icon={Upload} onClick={() => setDialog('import')}>
                {t('imports.import')}
              </Button>
              <Button variant="primary" icon={Plus} onClick={() => setDialog('new')}>
                {t('orders.new')}
              </Button>
            </>
          )
        }
      />
      <Card
        flush
        actions={
          <>
            <SearchInput
              label={t('orders.search')}
              value={filter.search}
              onChange={(search) => setFilter({ ...filter, search })}
            />
            <Checkbox
              label={t('common.showArchived')}
              className="ml-2"
              checked={filter.includeArchived}
              onChange={(includeArchived) => setFilter({ ...filter, includeArchived })}
            />
          </>
        }
      >
        <Loaded query={query}>
          {({ plant }) =>
            plant && (
              <>
                <OrderTable orders={plant.orders.nodes} empty={empty} />
                <Pager paging={paging} connection={plant.orders} />
              </>
            )
          }
        </Loaded>
      </Card>
      {choices && dialog === 'new' && <NewOrderDialog choices={choices} onClose={close} />}
      {choices && dialog === 'import' && <ImportOrderDialog choices={choices} onClose={close} />}
    </>
  );
}
