import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-vue-next';

export const TONE_ICONS = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};
