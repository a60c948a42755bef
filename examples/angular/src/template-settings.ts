import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NSValueAccessor } from 'appkit-elements/angular';

@Component({
  selector: 'app-template-settings',
  imports: [JsonPipe, FormsModule, NSValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form #form="ngForm">
      <ns-segmented-control
        name="view"
        [(ngModel)]="settings.view"
        [disabled]="isLocked"
        aria-label="View"
      >
        <ns-segment value="icons" label="Icons" />
        <ns-segment value="list" label="List" />
      </ns-segmented-control>
      <ns-segmented-control
        name="styles"
        [(ngModel)]="settings.styles"
        [disabled]="isLocked"
        tracking-mode="select-any"
        action="restyle"
        aria-label="Styles"
      >
        <ns-segment value="bold" label="Bold" />
        <ns-segment value="italic" label="Italic" />
      </ns-segmented-control>
      <ns-action-cell
        name="size"
        [(ngModel)]="settings.size"
        [disabled]="isLocked"
        label="Size"
        editable
        bordered
      />
      <ns-pop-up-button
        name="paper"
        [(ngModel)]="settings.paper"
        [disabled]="isLocked"
        aria-label="Paper"
      >
        <ns-menu>
          <ns-menu-item value="a4" label="A4" />
          <ns-menu-item value="letter" label="US Letter" />
        </ns-menu>
      </ns-pop-up-button>
      <button type="button" name="clear" (click)="form.resetForm()">Clear</button>
      <button type="button" name="lock" (click)="isLocked = !isLocked">Lock</button>
      <output>{{ settings | json }}</output>
    </form>
  `,
})
export class TemplateSettings {
  readonly settings = { view: 'list', styles: ['bold'], size: 12, paper: 'letter' };
  isLocked = false;
}
