import { useTranslations } from 'next-intl';
import type { MethodInput } from '../../generated/graphql.ts';
import { Disclosure, NumberField, Select } from '../../kit/index.ts';

const NAMES = ['EXACT', 'HEURISTIC', 'PAPER_EXACT', 'PAPER_HEURISTIC'] as const;
const STRATEGIES = ['DFSC', 'BFS', 'MLB'] as const;
const DIRECTIONS = ['BACKWARD', 'FORWARD'] as const;
const PRIORITIES = ['SHORTEST_TASK', 'MOST_SUCCESSORS', 'FASTEST_WORKER'] as const;

type Choice = (typeof NAMES | typeof STRATEGIES | typeof DIRECTIONS | typeof PRIORITIES)[number];

export function MethodFields({
  method,
  onChange,
}: {
  method: MethodInput;
  onChange: (method: MethodInput) => void;
}) {
  const t = useTranslations('design.method');
  const selection = method.selection ?? PRIORITIES[0];
  const ties = PRIORITIES.filter((priority) => priority !== selection);

  function select(
    field: Exclude<keyof MethodInput, 'share'>,
    values: readonly Choice[],
    reset: Partial<MethodInput> = {},
  ) {
    return (
      <Select
        label={t(field)}
        value={method[field] ?? values[0] ?? null}
        onChange={(value) => onChange({ ...method, ...reset, [field]: value })}
        options={values.map((value) => ({ value, label: t(`choices.${value}`) }))}
      />
    );
  }

  return (
    <Disclosure title={t('advanced')}>
      <div className="flex flex-col gap-4">
        {select('name', NAMES)}
        {method.name === 'PAPER_EXACT' && select('strategy', STRATEGIES)}
        {method.name === 'PAPER_HEURISTIC' && (
          <NumberField
            label={t('share')}
            unit="%"
            minValue={0}
            maxValue={100}
            value={method.share ?? 40}
            onChange={(share) => onChange({ ...method, share })}
          />
        )}
        {method.name.startsWith('PAPER') && (
          <>
            {select('direction', DIRECTIONS)}
            {select('selection', PRIORITIES, { tie: null })}
            {select('tie', ties)}
          </>
        )}
      </div>
    </Disclosure>
  );
}
