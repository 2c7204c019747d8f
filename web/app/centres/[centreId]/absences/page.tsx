export { AbsencesScreen as default } from '../../../../absences/absences-screen.tsx';
