const MASK = '[hidden]';

/** Masking a shorter one would garble ordinary text, and show where it stood. */
const MIN_LENGTH = 4;

/** The ways in which an API may echo a credential. */
function spellingsOf(secret: string): string[] {
  const [escaped, inUrl] = [JSON.stringify(secret).slice(1, -1), encodeURIComponent(secret)];
  const inForm = new URLSearchParams({ a: secret }).toString().slice(2);
  const base64 = Buffer.from(secret).toString('base64');
  const inLowerCase = inUrl.replace(/%../g, (found) => found.toLowerCase());
  const inHtml = (write: (code: number) => string): string =>
    secret.replace(/[&<>"'+/=]/g, (char) => `&#${write(char.charCodeAt(0))};`);
  const entities = [
    inHtml(String),
    inHtml((code) => `x${code.toString(16).toUpperCase()}`),
    secret.replaceAll('&', '&amp;'),
  ];
  return [
    ...entities,
    secret,
    escaped,
    escaped.replaceAll('/', '\\/'),
    inUrl,
    inLowerCase,
    inForm,
    encodeURI(secret),
    base64,
  ];
}

/** The credentials that no result may show. */
export class Secrets {
  private spellings: string[] = [];

  add(...secrets: readonly (string | undefined)[]): void {
    const added = secrets.flatMap((secret = '') => (secret.length >= MIN_LENGTH ? spellingsOf(secret) : []));
    this.spellings = [...new Set([...this.spellings, ...added])].sort((a, b) => b.length - a.length);
  }

  maskedText(text: string): string {
    return this.spellings.reduce((masked, spelling) => masked.replaceAll(spelling, MASK), text);
  }

  maskedBytes(bytes: Buffer): Buffer {
    const found = this.spellings.filter((spelling) => bytes.includes(spelling));
    const mask = (text: string, spelling: string): string =>
      text.replaceAll(Buffer.from(spelling).toString('latin1'), MASK);
    return found.length === 0 ? bytes : Buffer.from(found.reduce(mask, bytes.toString('latin1')), 'latin1');
  }

  /** A JSON value with each of its strings masked. */
  masked<T>(value: T): T {
    if (typeof value === 'string') return this.maskedText(value) as T;
    if (typeof value === 'number' && this.spellings.includes(String(value))) return MASK as T;
    if (typeof value !== 'object' || value === null || this.spellings.length === 0) return value;
    if (Array.isArray(value)) return value.map((item: unknown) => this.masked(item)) as T;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [this.maskedText(key), this.masked(item)]),
    ) as T;
  }
}
