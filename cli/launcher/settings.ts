import { ConfigError, readConfig, type Config } from '../../platform/config.ts';
import { UsageError } from '../usage-error.ts';

export function readSettings(): Config {
  try {
    return readConfig(process.env);
  } catch (error) {
    throw error instanceof ConfigError ? new UsageError(error.message) : error;
  }
}
