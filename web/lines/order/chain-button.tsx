import { Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { LineChainDocument, PrecedencesReplaceDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Button, toast } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLine } from '../line.ts';
import { precedencesOf } from './layout.ts';

export function ChainButton() {
  const t = useTranslations('lines.order');
  const centre = useCentre();
  const line = useLine();
  const chain = useAction(LineChainDocument);
  const replace = useAction(PrecedencesReplaceDocument);

  async function press() {
    const ids = { centreId: centre.id, lineId: line.id };
    const precedences = precedencesOf(line.tasks);
    const chained = await chain.run({ input: { ...ids, version: line.version } });
    if (!chained?.line) return;
    const { version } = chained.line;
    toast(t('chained', { count: precedences.length }), {
      onUndo: () => replace.run({ input: { ...ids, version, precedences } }),
    });
  }

  return (
    <Button icon={Link2} isPending={chain.isPending} onPress={() => void press()}>
      {t('chain')}
    </Button>
  );
}
