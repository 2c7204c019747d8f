export * from './browser.ts';
export * from './centre.ts';
export * from './inspect.ts';
export * from './steps.ts';
