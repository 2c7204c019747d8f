import type { ReactNode } from 'react';
import { PlainPage } from '../../shell/plain-page.tsx';
import { SignedIn } from '../../shell/signed-in.tsx';

export default function AccountLayout({ children }: { children: ReactNode }) {
  return (
    <SignedIn>
      <PlainPage>{children}</PlainPage>
    </SignedIn>
  );
}
