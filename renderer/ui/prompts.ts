import { shallowRef } from 'vue';

export interface Prompt {
  title: string;
  text?: string;
  /** The label of a text field, if the prompt has one. */
  label?: string;
  value?: string;
  action?: string;
  danger?: boolean;
  /** The text field may be left blank. */
  optional?: boolean;
  answer(value: string | undefined): void;
}

export const openPrompt = shallowRef<Prompt>();

function ask(prompt: Omit<Prompt, 'answer'>): Promise<string | undefined> {
  openPrompt.value?.answer(undefined);
  return new Promise((resolve) => {
    openPrompt.value = {
      ...prompt,
      answer(value) {
        openPrompt.value = undefined;
        resolve(value);
      },
    };
  });
}

export async function confirmAction(prompt: Pick<Prompt, 'title' | 'text' | 'action' | 'danger'>): Promise<boolean> {
  return (await ask(prompt)) !== undefined;
}

/** Undefined if the planner cancels. */
export function askText(
  prompt: Pick<Prompt, 'title' | 'text' | 'value' | 'action' | 'optional'> & { label: string },
): Promise<string | undefined> {
  return ask(prompt);
}
