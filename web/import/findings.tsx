import { useTranslations } from 'next-intl';
import type { FindingSeverity, PreviewFragment } from '../generated/graphql.ts';
import { Button, Disclosure, Notice } from '../kit/index.ts';
import type { Messages } from '../messages/index.ts';
import type { Draft } from './draft.ts';
import { usePlaceWording } from './use-place-wording.ts';

type Finding = PreviewFragment['findings'][number];
type Code = keyof Messages['import']['findings'];

const SHOWN_AT_FIRST = 8;
/** Findings about a row that may be no task at all. */
const SKIPPABLE: readonly string[] = ['TASK_WITHOUT_TIMES', 'ROW_APART', 'NAME_MISSING'];

export function Findings({ severity, ...draft }: Draft & { severity: FindingSeverity }) {
  const t = useTranslations('import.problems');
  const { findings, unlistedFindingCount } = draft.preview;
  const all = findings.filter((finding) => finding.severity === severity);
  if (all.length === 0) return null;

  const list = (some: readonly Finding[]) => (
    <ul className="space-y-1.5">
      {some.map((finding, index) => (
        <Item key={index} finding={finding} {...draft} />
      ))}
    </ul>
  );
  const rest = all.slice(SHOWN_AT_FIRST);
  return (
    <Notice
      tone={severity === 'ERROR' ? 'danger' : 'warning'}
      title={t(severity === 'ERROR' ? 'errors' : 'warnings', { count: all.length })}
    >
      {list(all.slice(0, SHOWN_AT_FIRST))}
      {rest.length > 0 && (
        <Disclosure title={t('more', { count: rest.length })}>
          {list(rest)}
          {unlistedFindingCount > 0 && <p>{t('unlisted', { count: unlistedFindingCount })}</p>}
        </Disclosure>
      )}
    </Notice>
  );
}

function Item({ finding: { code, values, place }, input, correct }: Draft & { finding: Finding }) {
  const t = useTranslations('import');
  const where = usePlaceWording()(place);
  const { row } = place;
  return (
    <li className="wrap-anywhere">
      {where && <span className="font-semibold">{where}: </span>}
      {t(`findings.${code as Code}`, { suggestion: 'undefined', ...(values as object) })}
      {row !== null && SKIPPABLE.includes(code) && (
        <Button
          size="small"
          className="ml-2"
          onPress={() => correct({ skipRows: [...(input.source.skipRows ?? []), row] })}
        >
          {t('problems.skipRow', { row: String(row) })}
        </Button>
      )}
    </li>
  );
}
