import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent } from 'react';
import { client } from '../graphql/client.ts';
import { graphql, type ResultOf } from '../graphql/graphql.ts';
import { refresh } from '../graphql/refresh.ts';
import { toast } from '../ui/toast.tsx';
import { usePlant } from './plant.tsx';
import { useViewer } from './viewer.tsx';

const activitySubscription = graphql(`
  subscription PlantActivity($plantId: ID!) {
    plantActivity(plantId: $plantId) {
      kind
      release {
        author {
          id
          name
        }
        line {
          name
        }
        run {
          id
          number
        }
      }
    }
  }
`);

type Activity = ResultOf<typeof activitySubscription>['plantActivity'];

/** A script can start hundreds of runs at once, and one refresh serves them all. */
const REFRESH_GAP_MS = 500;

/** The plant's one stream. It keeps live queries fresh, and tells of colleagues' releases. */
export function PlantActivity(): null {
  const t = useTranslations('shell');
  const router = useRouter();
  const plant = usePlant();
  const viewer = useViewer();

  const announce = useEffectEvent(({ release }: Activity) => {
    if (!release?.author || release.author.id === viewer.id) return;
    const { author, line, run } = release;
    toast(t('released', { name: author.name, number: run.number, line: line.name }), {
      tone: 'info',
      action: { label: t('openRun'), onClick: () => router.push(plant.path(`runs/${run.id}`)) },
    });
  });

  useEffect(() => {
    let isRefreshing = false;
    let isBehind = false;
    async function catchUp(): Promise<void> {
      isBehind = true;
      if (isRefreshing) return;
      isRefreshing = true;
      while (isBehind) {
        isBehind = false;
        await refresh('live');
        await new Promise((resolve) => setTimeout(resolve, REFRESH_GAP_MS));
      }
      isRefreshing = false;
    }

    return client.subscription(activitySubscription, { plantId: plant.id }).subscribe(({ data, error }) => {
      // The stream is refused once its reader has left the plant, which the whole screen must then show.
      if (error) void refresh('all');
      if (!data) return;
      announce(data.plantActivity);
      void catchUp();
    }).unsubscribe;
  }, [plant.id]);

  return null;
}
