import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/tones.css';
import './styles/base.css';
import './styles/print.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppRoot from './frame/AppRoot.vue';
import { showError } from './ui/toasts.ts';

const app = createApp(AppRoot).use(createPinia());
app.config.errorHandler = showError;
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  showError(event.reason);
});
app.mount('#app');
