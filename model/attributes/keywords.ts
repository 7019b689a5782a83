/**
 * A set of words, in a form that an interface can extend. Add to the
 * `$values` and `$keys` interfaces with it, inside a module augmentation.
 */
export type $keywords<Word extends string> = { [Key in Word]: Key };
