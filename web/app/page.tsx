import { Home } from '../shell/home.tsx';
import { SignedIn } from '../shell/signed-in.tsx';

export default function HomePage() {
  return (
    <SignedIn>
      <Home />
    </SignedIn>
  );
}
