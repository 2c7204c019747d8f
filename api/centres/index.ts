import './changes.ts';
import './deletion.ts';
import './settings.ts';
import './types.ts';
