<script lang="ts">
  const isOn: boolean = Math.random() > 0.5;
</script>

<ns-segmented-control tracking-mode="select-any" values={['a']} class="a"></ns-segmented-control>
<ns-drawer preferred-edge="start" contentSize={{ width: 1, height: 1 }} modal></ns-drawer>
<ns-drawer onns-drawer-will-resize={({ detail }) => detail.size.width}></ns-drawer>
<ns-menu-item action="save" target={document} tag="1" disabled></ns-menu-item>
<ns-menu items={null} no-autoenable tearOff={false}></ns-menu>

<ns-segmented-control tracking-mode="select-wrong"></ns-segmented-control>
<ns-segmented-control segmentStyle="wrong"></ns-segmented-control>
<ns-drawer preferred-edge="wrong"></ns-drawer>
<ns-drawer onns-drawer-will-resize={({ detail }) => detail.size.wrong}></ns-drawer>
<ns-menu-item onns-select={({ detail }) => detail.wrong}></ns-menu-item>
<ns-menu-item tag="wrong"></ns-menu-item>
<ns-menu items={[{ state: 'wrong' }]}></ns-menu>
<ns-menu tear-off={isOn} label="Wrong, as false would be text"></ns-menu>
