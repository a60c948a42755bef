import { bootstrapApplication } from '@angular/platform-browser';
import 'appkit-elements';
import { App } from './app';

void bootstrapApplication(App);
