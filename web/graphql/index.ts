export * from './keep-subscribed.ts';
export * from './loaded.tsx';
export * from './use-action.ts';
export * from './use-draft.ts';
export * from './use-error-wording.ts';
export * from './use-live-query.ts';
export * from './use-queue.ts';
