// Reads and edits an attribute in an example's text. A parser would lose its layout.

export interface Target {
  tag: string;
  /** Another attribute, which the tag must have. */
  needs?: string;
  attribute: string;
}

const LONG_TAG = 50;

const attributePattern = (name: string): RegExp =>
  new RegExp(`\\s+${name}(?:="([^"]*)")?(?=[\\s>])`);

const tagPattern = ({ tag, needs }: Target): RegExp =>
  new RegExp(`<${tag}(?=[\\s>])${needs ? `(?=[^>]*\\s${needs}=)` : ''}[^>]*>`, 'g');

/** Its value in the first such tag, or null. */
export function attributeIn(source: string, target: Target): string | null {
  const match = source.match(tagPattern(target))![0].match(attributePattern(target.attribute));
  return match && (match[1] ?? '');
}

/** Sets it in every such tag. True and false are for an attribute with no value. */
export function withAttribute(source: string, target: Target, value: string | boolean): string {
  const { attribute } = target;
  const text = value === true ? attribute : `${attribute}="${value}"`;
  return source.replace(tagPattern(target), (tag) => {
    const pattern = attributePattern(attribute);
    if (value === false) return tag.replace(pattern, '');
    // On a line of its own, if the others are or the tag is long already.
    const gap = /\n\s*(?=\w)/.exec(tag)?.[0] ?? (tag.length > LONG_TAG ? '\n  ' : ' ');
    return pattern.test(tag)
      ? tag.replace(pattern, gap + text)
      : tag.replace(/\s*>$/, `${gap}${text}$&`);
  });
}
