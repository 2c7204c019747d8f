export * from './browser.ts';
export * from './centre.ts';
export * from './choose.ts';
export * from './inspect.ts';
export * from './type-into.ts';
