/** Exit statuses besides 0. Scripts rely on them. */
export const NO_PLAN = 1;
export const BAD_USAGE = 2;
