import {
  CircleAlert,
  CircleDashed,
  CircleDot,
  History,
  LoaderCircle,
  type LucideIcon,
  MonitorCheck,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Badge, type Tone } from '../kit/index.ts';
import type { Standing } from './day.ts';

const LOOKS: Record<Standing, { tone: Tone; icon: LucideIcon; className?: string }> = {
  SEARCHING: { tone: 'neutral', icon: LoaderCircle, className: '*:animate-spin' },
  NO_TASKS: { tone: 'neutral', icon: CircleDashed },
  UNPLANNED: { tone: 'neutral', icon: CircleDashed },
  NO_PLAN: { tone: 'danger', icon: CircleAlert },
  INVALID: { tone: 'danger', icon: CircleAlert },
  OUT_OF_DATE: { tone: 'warning', icon: History },
  READY: { tone: 'info', icon: CircleDot },
  PUBLISHED: { tone: 'success', icon: MonitorCheck },
};

export function StandingBadge({ standing }: { standing: Standing }) {
  const t = useTranslations('today.standing');
  return <Badge {...LOOKS[standing]}>{t(standing)}</Badge>;
}
