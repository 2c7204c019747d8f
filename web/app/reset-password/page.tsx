export { ResetPasswordScreen as default } from '../../credentials/reset-password-screen.tsx';
