export { StaffScreen as default } from '../../../../../staff/staff-screen.tsx';
