import type { RuleInfo } from './rule.js';

const LINK = 'https://spec.openapis.org/overlay/v1.1.0.html#action-object';

/** The rules for the overlays that the setting `overlays` names. */
export const OVERLAY_RULES = {
  valid: {
    id: 'valid-overlay',
    severity: 'error',
    link: LINK,
    summary: 'Each overlay in the setting `overlays` is valid, and can be applied to its spec.',
  },
  target: {
    id: 'overlay-target',
    severity: 'warning',
    link: LINK,
    summary: 'Each target of such an overlay matches something in its spec.',
  },
  lost: {
    id: 'overlay-target-lost',
    severity: 'error',
    link: LINK,
    summary:
      'A target that matched in the base still matches, and each operation that it removed there is still removed. Otherwise what the overlay hides may get published.',
  },
} satisfies Record<string, RuleInfo>;
