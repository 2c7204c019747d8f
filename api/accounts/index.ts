import './api-tokens.ts';
import './password-reset.ts';
import './setup.ts';
import './types.ts';
