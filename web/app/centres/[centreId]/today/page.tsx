export { TodayScreen as default } from '../../../../today/today-screen.tsx';
