'use client';

import type { ReactElement } from 'react';
import { NotFoundState } from '../ui/not-found-state.tsx';

export default function NotFound(): ReactElement {
  return (
    <main>
      <NotFoundState />
    </main>
  );
}
