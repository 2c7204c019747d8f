import './changes.ts';
import './types.ts';
