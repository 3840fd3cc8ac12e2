'use client';

import { useParams } from 'next/navigation';
import type { ReactElement } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { OrderEditor, orderEditorFragment } from './order-editor.tsx';

const orderQuery = graphql(
  `
    query Order($id: ID!) {
      order(id: $id) {
        id
        plant {
          id
        }
        ...OrderEditor
      }
    }
  `,
  [orderEditorFragment],
);

export function OrderPage(): ReactElement {
  const { orderId } = useParams<{ orderId: string }>();
  const plantId = usePlant().id;
  const query = useData(orderQuery, { id: orderId });
  return (
    <Loaded query={query}>
      {({ order }) =>
        order?.plant.id === plantId ? (
          <OrderEditor key={order.id} order={order} reload={query.reload} />
        ) : (
          <NotFoundState />
        )
      }
    </Loaded>
  );
}
