/** One spelling for each media type. UTF-8 is the charset where none is named. */
export function normaliseMediaType(mediaType: string): string {
  return mediaType
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/;charset="?utf-8"?/, '');
}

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
