export { LineFrame as default } from '../../../../../lines/line-frame.tsx';
