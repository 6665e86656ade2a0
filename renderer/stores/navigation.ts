import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { ScreenName } from '../../service/model/records.ts';
import { useSetting } from './settings.ts';

/** What a screen should bring into view. */
export interface Target {
  /** A place in the plan, as a problem names it. */
  path?: readonly PropertyKey[];
  job?: string;
  /** A tab of the screen. */
  view?: string;
}

export interface ImportRequest {
  files: File[];
  target: 'newPlant' | 'scenario';
}

export type FrameDialog = 'scenarios' | 'newScenario' | 'newPlant' | 'history' | 'backups' | 'about';

export const useNavigation = defineStore('navigation', () => {
  const screen = useSetting<ScreenName>('screen', 'schedule');
  const target = shallowRef<Target>();
  const importing = shallowRef<ImportRequest>();
  const dialog = shallowRef<FrameDialog>();

  function go(name: ScreenName, to?: Target): void {
    target.value = to;
    if (screen.value !== name) screen.value = name;
  }

  return { screen, target, importing, dialog, go };
});
