'use client';

import { SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Card } from '../../ui/card.tsx';
import { NamedOptions, Select } from '../../ui/input.tsx';
import { Pager, usePaging } from '../../ui/pager.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { AuditTable, auditTableFragment } from './audit-table.tsx';

const auditQuery = graphql(
  `
    query AuditTrail($plantId: ID!, $filter: AuditFilter!, $first: Int!, $after: String) {
      plant(id: $plantId) {
        members {
          person {
            id
            name
          }
        }
        auditTrail(filter: $filter, first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            ...AuditTable
          }
        }
      }
    }
  `,
  [auditTableFragment],
);

const SUBJECTS = [
  'Order',
  'ImportProfile',
  'RuleSet',
  'Run',
  'Line',
  'Colour',
  'Category',
  'Part',
  'Person',
  'Invitation',
  'ApiKey',
  'Plant',
] as const;

export function AuditPage(): ReactElement {
  const t = useTranslations();
  const [subject, setSubject] = useSearchParam('subject', '');
  const [author, setAuthor] = useSearchParam('author', '');
  const filter = { subjectType: subject || null, authorId: author || null };
  const paging = usePaging(filter);
  const query = useData(auditQuery, { plantId: usePlant().id, filter, ...paging.page }, { live: true });
  return (
    <Card
      flush
      title={t('admin.audit.title')}
      actions={
        <>
          <Select
            aria-label={t('admin.audit.subject')}
            className="w-44"
            value={subject}
            onChange={({ target }) => setSubject(target.value)}
          >
            <option value="">{t('admin.audit.everything')}</option>
            {SUBJECTS.map((type) => (
              <option key={type} value={type}>
                {t(`admin.audit.subjects.${type}`)}
              </option>
            ))}
          </Select>
          <Select
            aria-label={t('admin.audit.who')}
            className="w-44"
            value={author}
            onChange={({ target }) => setAuthor(target.value)}
          >
            <option value="">{t('admin.audit.everyone')}</option>
            <NamedOptions of={query.data?.plant?.members.map(({ person }) => person)} />
          </Select>
        </>
      }
    >
      <Loaded query={query}>
        {({ plant }) =>
          plant?.auditTrail.nodes.length ? (
            <>
              <AuditTable entries={plant.auditTrail.nodes} />
              <Pager paging={paging} connection={plant.auditTrail} />
            </>
          ) : (
            <EmptyState icon={SearchX} title={t('common.noMatches')} />
          )
        }
      </Loaded>
    </Card>
  );
}
