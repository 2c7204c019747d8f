export { crewOf, type Line, type Task, useLine } from './line.ts';
export { TaskPager, useTaskPage } from './task-pager.tsx';
export { FormDialog } from './form-dialog.tsx';
export { NoTasks } from './no-tasks.tsx';
export { useQueue } from './use-queue.ts';
export { SecondsField } from './seconds-field.tsx';
export { useDraft } from './use-draft.ts';
