import { useTranslations } from 'next-intl';
import {
  CrewSizesStudyStartDocument,
  type StudiedLayoutFragment,
} from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Table } from '../../kit/index.ts';
import { OutputBar } from '../output-bar.tsx';
import { StudyForm } from '../study-form.tsx';
import { StudyPanel } from '../study-panel.tsx';
import type { StudyProps } from '../workshop.ts';

export function CrewSizesTab() {
  const start = useAction(CrewSizesStudyStartDocument, { feature: 'design', inline: true });
  return (
    <StudyPanel kind="CREW_SIZES" Result={CrewSizes}>
      <StudyForm
        tab="crewSizes"
        timeLimit={30}
        action={start}
        onStart={(input) => start.run({ input })}
      />
    </StudyPanel>
  );
}

function CrewSizes({ study: { crewSizes }, names }: StudyProps) {
  const t = useTranslations('design.crewSizes');
  const format = useFormats();
  if (!crewSizes) return null;
  const fastest = Math.min(...crewSizes.map(({ layout }) => layout?.cycleTime ?? Infinity));
  const crewOf = ({ stations }: StudiedLayoutFragment) =>
    format.list(stations.flatMap(({ workerIds }) => workerIds.map((id) => names.worker(id).name)));
  return (
    <Table
      label={t('title')}
      rows={crewSizes}
      rowKey={({ size }) => size}
      columns={[
        { header: t('people'), className: 'w-0', cell: ({ size }) => size },
        {
          header: t('output'),
          cell: ({ status, layout }) =>
            layout ? (
              <>
                <OutputBar
                  cycleTime={layout.cycleTime}
                  fastest={fastest}
                  isProved={status === 'OPTIMAL'}
                />
                <p className="mt-1 text-sm text-muted">{crewOf(layout)}</p>
              </>
            ) : (
              <span className="text-muted">
                {t(status === 'INFEASIBLE' ? 'impossible' : 'unknown')}
              </span>
            ),
        },
      ]}
    />
  );
}
