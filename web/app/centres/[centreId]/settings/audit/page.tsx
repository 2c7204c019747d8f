export { AuditScreen as default } from '../../../../../audit/audit-screen.tsx';
