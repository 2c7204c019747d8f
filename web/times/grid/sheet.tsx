import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Loaded } from '../../graphql/index.ts';
import { Button } from '../../kit/index.ts';
import { TaskPager, useLine, useTaskPage } from '../../lines/index.ts';
import { useCentre } from '../../shell/index.ts';
import { CellPanel } from './cell-panel.tsx';
import type { Person } from './cells.ts';
import { Grid } from './grid.tsx';
import { Legend } from './legend.tsx';
import { RefusalDialog } from './refusal.tsx';
import { useSelection } from './use-selection.ts';
import { useTimes } from './use-times.ts';

/** A larger line is fetched and drawn a page of tasks at a time. */
const CELLS_PER_PAGE = 2000;
const MOST_ROWS = 200;

interface SheetProps {
  people: readonly Person[];
  actions: ReactNode;
}

/** The grid of task times, with all that surrounds it. */
export function Sheet({ people, actions }: SheetProps) {
  const t = useTranslations('times.grid');
  const isReadOnly = !useCentre().can('LINE_WRITE');
  const rowsPerPage = Math.min(MOST_ROWS, Math.ceil(CELLS_PER_PAGE / people.length));
  const page = useTaskPage(useLine().tasks, rowsPerPage);
  const { tasks } = page;
  const times = useTimes(tasks);
  const selection = useSelection(tasks, people);
  const model = { tasks, people, times, selection, isReadOnly };
  const [refusal] = times.refused;

  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        {page.isNeeded ? (
          <TaskPager page={page} />
        ) : (
          <p className="text-muted">{t(isReadOnly ? 'readOnlyHint' : 'hint')}</p>
        )}
        {!isReadOnly && (
          <div className="flex flex-wrap items-center gap-2">
            <p role="status" className="min-w-20 text-right text-sm text-muted max-sm:order-last">
              {times.isSaving ? t('saving') : times.canUndo && t('saved')}
            </p>
            <Button icon={Undo2} isDisabled={!times.canUndo} onPress={times.undo}>
              {t('undo')}
            </Button>
            {actions}
          </div>
        )}
      </div>
      {tasks.length > 0 && (
        <Loaded query={times.query}>
          {() => (
            <>
              <Grid model={model} />
              <CellPanel model={model} />
            </>
          )}
        </Loaded>
      )}
      <Legend />
      {refusal && (
        <RefusalDialog refusal={refusal} onSettle={(edits) => times.settle(refusal, edits)} />
      )}
    </div>
  );
}
