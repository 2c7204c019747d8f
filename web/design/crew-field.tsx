import { useTranslations } from 'next-intl';
import { CheckboxGroup, Disclosure } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { useWorkshop } from './workshop.ts';

interface CrewFieldProps {
  value: readonly string[];
  onChange: (workerIds: string[]) => void;
  /** Also offers those who have no times on the line. */
  offersAll?: boolean;
}

export function CrewField({ value, onChange, offersAll = false }: CrewFieldProps) {
  const t = useTranslations('design.crew');
  const { today } = useCentre();
  const { line, workers, crewIds } = useWorkshop();
  const originOf = (id: string) => {
    if (crewIds.includes(id)) return 'own';
    return line.guests.some((guest) => guest.id === id) ? 'guest' : 'untimed';
  };
  const options = (['own', 'guest', 'untimed'] as const).flatMap((origin) =>
    workers
      .filter(({ id }) => originOf(id) === origin)
      .filter(
        ({ id, leftOn }) =>
          value.includes(id) || ((leftOn ?? today) >= today && (offersAll || origin !== 'untimed')),
      )
      .map(({ id, name }) => ({
        value: id,
        label: name,
        description: origin === 'own' ? undefined : t(origin),
      })),
  );
  return (
    <Disclosure title={t('summary', { count: value.length })}>
      <CheckboxGroup
        label={t('label')}
        isLabelHidden
        options={options}
        value={value}
        onChange={onChange}
      />
    </Disclosure>
  );
}
