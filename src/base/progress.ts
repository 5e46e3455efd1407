import { channel } from 'node:diagnostics_channel';

const steps = channel('oas-guard:step');

/** Says what the engine starts to do, such as "Checking api.yaml". Nobody hears it unless they listen. */
export function announce(step: string): void {
  steps.publish(step);
}

export function onStep(listener: (step: string) => void): void {
  steps.subscribe((step) => listener(String(step)));
}
