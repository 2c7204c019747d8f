export { crewOf, type Line, type Task, useLine } from './line.ts';
export { TaskPager, useTaskPage } from './task-pager.tsx';
export { NoTasks } from './no-tasks.tsx';
export { SecondsField } from './seconds-field.tsx';
