export const right = (
  <>
    <ns-segmented-control tracking-mode="select-any" values={['a'] as const} className="a" />
    <ns-drawer preferred-edge="start" contentSize={{ width: 1, height: 1 }} modal />
    <ns-drawer onns-drawer-will-resize={({ detail }) => detail.size.width} />
    <ns-menu-item action="save" target={document} tag="1" disabled />
    <ns-menu items={null} no-autoenable ref={(menu) => void menu?.isOpen} />
  </>
);

export const mistakes = (
  <>
    <ns-segmented-control tracking-mode="select-wrong" />
    <ns-segmented-control segmentStyle="wrong" />
    <ns-drawer preferred-edge="wrong" />
    <ns-drawer onns-drawer-will-resize={({ detail }) => detail.size.wrong} />
    <ns-menu-item onns-select={({ detail }) => detail.wrong} />
    <ns-menu-item tag="wrong" />
    <ns-menu items={[{ state: 'wrong' }]} />
    <ns-wrong />
  </>
);
