export { useEdits } from './use-edits.tsx';
export { WorkerRulesCard } from './worker-rules-card.tsx';
