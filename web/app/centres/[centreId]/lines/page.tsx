export { LinesScreen as default } from '../../../../lines/lines-screen.tsx';
