'use client';

import { Plus, SquareTerminal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { KeyTable, keyTableFragment } from './key-table.tsx';
import { NewKeyDialog } from './new-key-dialog.tsx';

const keysQuery = graphql(
  `
    query Keys($plantId: ID!) {
      plant(id: $plantId) {
        apiKeys {
          ...KeyTable
        }
      }
    }
  `,
  [keyTableFragment],
);

export function KeysPage(): ReactElement {
  const t = useTranslations('admin.keys');
  const query = useData(keysQuery, { plantId: usePlant().id });
  const [isCreating, setCreating] = useState(false);
  return (
    <Card
      flush
      title={t('title')}
      actions={
        <>
          <Button icon={SquareTerminal} onClick={() => window.open('/graphql', '_blank', 'noopener')}>
            {t('explore')}
          </Button>
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            {t('new')}
          </Button>
        </>
      }
    >
      <Loaded query={query}>{({ plant }) => plant && <KeyTable keys={plant.apiKeys} />}</Loaded>
      {isCreating && <NewKeyDialog onClose={() => setCreating(false)} />}
    </Card>
  );
}
