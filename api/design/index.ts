import './adopt.ts';
import './scenario-edit.ts';
import './start.ts';
