import { ChartGantt, ClipboardList, Factory, GitCompareArrows, HardHat, ShieldCheck } from 'lucide-vue-next';
import { type Component, defineAsyncComponent } from 'vue';
import type { ScreenName } from '../../service/model/records.ts';

export interface Screen {
  title: string;
  icon: Component;
  component: Component;
}

function screen(title: string, icon: Component, load: () => Promise<Component>): Screen {
  return { title, icon, component: defineAsyncComponent(load) };
}

export const SCREEN_BY_NAME: Record<ScreenName, Screen> = {
  plant: screen('Plant', Factory, () => import('../screens/plant/PlantScreen.vue')),
  jobs: screen('Jobs', ClipboardList, () => import('../screens/jobs/JobsScreen.vue')),
  schedule: screen('Schedule', ChartGantt, () => import('../screens/schedule/ScheduleScreen.vue')),
  risk: screen('Risk', ShieldCheck, () => import('../screens/risk/RiskScreen.vue')),
  compare: screen('Compare', GitCompareArrows, () => import('../screens/compare/CompareScreen.vue')),
  floor: screen('Floor', HardHat, () => import('../screens/floor/FloorScreen.vue')),
};
