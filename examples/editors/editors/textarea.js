export function create(parent, value) {
  const field = Object.assign(document.createElement('textarea'), { value });
  parent.append(field);
  return { text: () => field.value };
}
