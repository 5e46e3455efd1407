export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/** A URL as it may be shown or stored: without its credentials, its query and its fragment. */
export function withoutSecrets(url: string): string {
  // In a malformed URL the password may hold any character, so all up to the last `@` goes.
  if (!URL.canParse(url)) return url.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '');
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}

/** The one spelling of a document's URL. Its query stays, since that may choose the document. */
export function documentUrl(url: string): string {
  return withoutSecrets(url) + new URL(url).search;
}

/** The http or https URL that a reference leads to, without its fragment. Undefined if it leads to none. */
export function urlFrom(reference: string, base?: string): string | undefined {
  const url = URL.canParse(reference, base) ? new URL(reference, base).href : '';
  return isUrl(url) ? url.replace(/#.*/s, '') : undefined;
}
