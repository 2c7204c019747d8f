export * from './loaded.tsx';
export * from './use-action.ts';
export * from './use-error-wording.ts';
export * from './use-live-query.ts';
