export { useCentre } from './centre.tsx';
export { Entrance } from './entrance.tsx';
export { isOnThisComputer } from './is-on-this-computer.ts';
export { useIsOffline } from './offline-notice.tsx';
export * from './picture-field.tsx';
export { useViewer } from './signed-in.tsx';
export { PageFooter } from './page-footer.tsx';
export { useDayAddress } from './use-day-address.ts';
export { useParameter } from './use-parameter.ts';
