import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { NSValueAccessor } from 'appkit-elements/angular';

@Component({
  selector: 'app-reactive-settings',
  imports: [JsonPipe, ReactiveFormsModule, NSValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form [formGroup]="form">
      <ns-segmented-control formControlName="view" aria-label="View">
        <ns-segment value="icons" label="Icons" />
        <ns-segment value="list" label="List" />
      </ns-segmented-control>
      <ns-segmented-control
        formControlName="styles"
        tracking-mode="select-any"
        action="restyle"
        aria-label="Styles"
      >
        <ns-segment value="bold" label="Bold" />
        <ns-segment value="italic" label="Italic" />
      </ns-segmented-control>
      <ns-action-cell [formControl]="form.controls.size" label="Size" editable bordered />
      <ns-pop-up-button formControlName="paper" aria-label="Paper">
        <ns-menu>
          <ns-menu-item value="a4" label="A4" />
          <ns-menu-item value="letter" label="US Letter" />
        </ns-menu>
      </ns-pop-up-button>
      <button type="button" name="clear" (click)="form.reset()">Clear</button>
      <button type="button" name="lock" (click)="form.enabled ? form.disable() : form.enable()">
        Lock
      </button>
      <output>{{ form.value | json }}</output>
    </form>
  `,
})
export class ReactiveSettings {
  readonly form = new FormGroup({
    view: new FormControl('list'),
    styles: new FormControl(['bold']),
    size: new FormControl(12),
    paper: new FormControl('letter'),
  });
}
