import { addDays } from '../../../platform/calendar/dates.ts';
import type { CentreSketch, TestApi } from '../../testing/index.ts';

const DAY = `
  subscription ($centreId: ID!, $date: Date) {
    dayUpdated(centreId: $centreId, date: $date) {
      needsPreparing isSearchingLoans
      rulesSetAside { id }
      loanProposal { from until loans { workerId toLineId } effects { cycleTimeBefore cycleTimeAfter } }
      workers {
        worker { name } isAway stays { from until kind } withoutPlace { from until reason }
      }
      lines {
        line { name } isSearching expectedOutput publishablePlanIds run { id }
        periods {
          from until
          rulesToAcknowledge { id }
          shown { ...Standing }
          plans { ...Standing }
          impasse {
            hasPins
            conflict { reason tasks { name } rules { id } remedies { kind cycleTime workers { name } } }
          }
        }
      }
    }
  }
  fragment Standing on PeriodPlan {
    isPublishable violations
    outOfDate { kind workers { name } tasks { name } }
    comparison { kind changedTasks changedSeats }
    plan {
      id status kind cycleTime lowerBound publishedBy setAsideRules { id }
      stations { number workers { name } tasks { name } }
    }
  }`;

/** A seeded centre, and its supervisor planning tomorrow, whose periods are all still to come. */
export async function seedMorning(api: TestApi, sketch: CentreSketch) {
  const centre = await api.seedCentre(sketch);
  const supervisor = centre.as('SUPERVISOR');
  const date = addDays(centre.today, 1);

  /** The day once no search is under way. */
  async function settled(on = date) {
    const { dayUpdated: day } = await supervisor
      .subscribe(DAY, { date: on })
      .until(
        ({ dayUpdated: { lines, isSearchingLoans } }) =>
          !isSearchingLoans && !lines.some((line) => line.isSearching),
      );
    return {
      ...day,
      line: (name: string) => day.lines.find(({ line }) => line.name === name),
      worker: (name: string) => day.workers.find(({ worker }) => worker.name === name),
    };
  }

  async function act(name: string, input = {}) {
    await supervisor.mutate(name, { date, ...input });
    return settled(input.date ?? date);
  }

  return {
    ...centre,
    supervisor,
    date,
    settled,
    act,
    away: (name: string, more = {}) =>
      act('attendanceSet', { workerId: centre.id(name), away: true, ...more }),
    /** Tries to publish what the given lines have on show, and returns the codes of the refusal. */
    async publish(lines, acknowledgedRuleIds = []) {
      const planIds = lines.flatMap(({ periods }) =>
        periods.flatMap(({ shown }) => (shown.plan.status === 'PUBLISHED' ? [] : shown.plan.id)),
      );
      return codesOf(await supervisor.attempt('planPublish', { planIds, acknowledgedRuleIds }));
    },
  };
}

export function codesOf({ userErrors }): string[] {
  return userErrors.map(({ code }) => code);
}

/** Such as `Ben: Base | Ana: Solder | Cai: Shade, Pack`. */
export function inWords({ plan }): string {
  const names = (items) => items.map(({ name }) => name).join(', ');
  return plan.stations
    .map(({ workers, tasks }) => `${names(workers)}: ${names(tasks)}`)
    .join(' | ');
}
