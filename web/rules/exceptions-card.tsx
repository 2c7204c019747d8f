import { useTranslations } from 'next-intl';
import { RuleExceptionsDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, Link } from '../kit/index.ts';
import { useStoredRuleWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';

const DAYS = 30;
const DATES_SHOWN = 4;

/** Where the mornings departed from what the psychologist asked for. */
export function ExceptionsCard() {
  const t = useTranslations('rules.exceptions');
  const centre = useCentre();
  const format = useFormats();
  const word = useStoredRuleWording();
  const variables = { centreId: centre.id, days: DAYS };
  const query = useLiveQuery(RuleExceptionsDocument, variables, ['PLANS', 'RULES', 'WORKERS']);

  function daysOf(dates: readonly string[]) {
    const shown = dates.slice(0, DATES_SHOWN).map((date) => format.date(date, 'short'));
    const count = dates.length - shown.length;
    return [...shown, ...(count > 0 ? [t('earlier', { count })] : [])].join(' · ');
  }

  return (
    <Card title={t('title')} description={t('description', { days: DAYS })}>
      <Loaded query={query}>
        {({ centre: { exceptions } }) =>
          exceptions.length === 0 ? (
            <p className="text-muted">{t('none')}</p>
          ) : (
            <ul className="divide-y">
              {exceptions.map(({ kind, dates, worker, rule }) => (
                <li
                  key={`${kind} ${(worker ?? rule)?.id ?? ''}`}
                  className="py-3 first:pt-0 last:pb-0"
                >
                  <p className="font-semibold">
                    {rule && word(rule)}
                    {worker && (
                      <Link className="link" href={centre.path(`people/${worker.id}`)}>
                        {worker.name}
                      </Link>
                    )}
                  </p>
                  <p>{t(kind, { count: dates.length })}</p>
                  <p className="text-sm text-muted">{daysOf(dates)}</p>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
