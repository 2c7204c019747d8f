export { InvitationScreen as default } from '../../../staff/invitation-screen.tsx';
