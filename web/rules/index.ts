export { WorkerRulesCard } from './worker-rules-card.tsx';
