export { AbsenceDialog, type AbsenceTarget } from './absence-dialog.tsx';
