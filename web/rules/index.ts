export { WorkerRulesCard } from './worker-rules-card.tsx';
export { blankDraft, type Draft, inputOf, type Subject } from './draft.ts';
export { SentenceFields } from './sentence-fields.tsx';
