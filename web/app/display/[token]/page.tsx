export { DisplayScreen as default } from '../../../display/display-screen.tsx';
