export { TasksScreen as default } from '../../../../../lines/tasks/tasks-screen.tsx';
