'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { Loading } from '../kit/index.ts';
import { lastMembership } from './centre.tsx';
import { useViewer } from './signed-in.tsx';

/** Opening the app shows today. */
export function Home() {
  const router = useRouter();
  const viewer = useViewer();
  useEffect(() => {
    const centre = lastMembership(viewer)?.centre;
    router.replace(centre ? `/centres/${centre.id}/today` : '/centres');
  }, [router, viewer]);
  return <Loading />;
}
