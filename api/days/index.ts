import './attendance.ts';
import './day-type.ts';
import './drafts.ts';
import './loans.ts';
import './publish.ts';
import './rebalance.ts';
import './waivers.ts';
