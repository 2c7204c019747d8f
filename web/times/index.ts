export { EstimateButton } from './estimate.tsx';
export { TimeFlags, TimeValue } from './time-value.tsx';
