import { Play } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { DemoCentreCreateDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useLanguage } from '../i18n/use-language.ts';
import { Button, Card } from '../kit/index.ts';

export function DemoCentreCard() {
  const t = useTranslations('account.demo');
  const router = useRouter();
  const { apiLanguage: language } = useLanguage();
  const create = useAction(DemoCentreCreateDocument);

  async function open() {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const created = await create.run({ input: { language, timeZone } });
    if (created?.centre) router.push(`/centres/${created.centre.id}/today`);
  }

  return (
    <Card title={t('title')}>
      <p className="-mt-2 mb-4 max-w-xl text-muted">{t('description')}</p>
      <Button
        variant="primary"
        icon={Play}
        isPending={create.isPending}
        onPress={() => void open()}
      >
        {t('open')}
      </Button>
    </Card>
  );
}
