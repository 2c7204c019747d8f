export { GeneralScreen as default } from '../../../../settings/general-screen.tsx';
