import { CentresScreen } from '../../account/centres-screen.tsx';
import { PlainPage } from '../../shell/plain-page.tsx';

export default function CentresPage() {
  return (
    <PlainPage>
      <CentresScreen />
    </PlainPage>
  );
}
