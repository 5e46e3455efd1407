/** One spelling for each media type. UTF-8 is the charset where none is named. */
export function normaliseMediaType(mediaType: string): string {
  const [type = '', ...parameters] = mediaType.toLowerCase().replace(/[\s"]/g, '').split(';');
  return [type, ...parameters.filter((parameter) => !/^(charset=utf-?8)?$/.test(parameter)).sort()].join(';');
}

/** The charset that a media type names, in lower case. */
export function charsetOf(mediaType: string): string | undefined {
  return /;\s*charset\s*=\s*"?([^\s";]+)/.exec(mediaType.toLowerCase())?.[1]?.replace(/^utf(?=\d)/, 'utf-');
}

/** A normalised media type without its charset. */
export const withoutCharset = (mediaType: string): string => mediaType.replace(/;charset=[^;]*/, '');

/** Whether a media type is within a range such as `image/*`, or is that type with parameters. */
export function isWithinRange(mediaType: string, range: string): boolean {
  return (
    range === '*/*' ||
    range === mediaType.split(';')[0] ||
    (range.endsWith('/*') && mediaType.startsWith(range.slice(0, -1)))
  );
}

export function isJsonMediaType(mediaType: string): boolean {
  return /[/+]json\s*(;|$)/i.test(mediaType);
}

/** Whether a normalised name has a type and a subtype, as each media type and range has. A lone `*` is meant as a range. */
export function isMediaType(name: string): boolean {
  return name === '*' || /^[^/:;]+\/[^/;]+/.test(name);
}

export function isXmlMediaType(mediaType: string): boolean {
  return /[/+]xml\s*(;|$)/i.test(mediaType);
}
