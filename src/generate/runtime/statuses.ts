type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type NumberIn<Text> = Text extends `${infer Value extends number}` ? Value : never;
type StatusRange<Key> = Key extends `${infer First}XX` ? NumberIn<`${First}${Digit}${Digit}`> : never;

/** The statuses for which none of these responses is described. */
export type OtherStatus<Responses> = Exclude<
  StatusRange<'2XX' | '3XX' | '4XX' | '5XX'>,
  keyof Responses | StatusRange<keyof Responses>
>;

/** The statuses that one key of the responses stands for. */
export type StatusOf<Responses, Key> = Key extends number
  ? Key
  : Key extends 'default'
    ? OtherStatus<Responses>
    : Exclude<StatusRange<Key>, keyof Responses>;
