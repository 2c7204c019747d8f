export { DataScreen as default } from '../../../../../settings/data-screen.tsx';
