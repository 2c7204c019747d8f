import './entry.ts';
import './estimates.ts';
import './line-fields.ts';
import './timing-mutations.ts';
import './timing-types.ts';
import './types.ts';
