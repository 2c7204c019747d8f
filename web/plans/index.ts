export * from './chart-stations.ts';
export * from './names.ts';
export * from './quality.tsx';
export * from './use-plan-wording.ts';
export * from './use-rule-wording.ts';
export * from './yamazumi.tsx';
