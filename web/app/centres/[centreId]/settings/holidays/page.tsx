export { HolidaysScreen as default } from '../../../../../settings/holidays-screen.tsx';
