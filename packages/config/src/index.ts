export { installRoot } from './install-root.ts';
export { loadSettings, SettingsError, type SettingsSources } from './load.ts';
export type { Settings } from './schema.ts';
export { secretsOf } from './secrets.ts';
