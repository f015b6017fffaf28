import '@angular/compiler';
import { Component, enableProdMode, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { BLANK, controls, read, save, TOO_SHORT } from './shared.js';

const bind = (key) => (key === 'brief' ? '(change)="choose($event)"' : `formControlName="${key}"`);
const nameError = `@if (form.controls.name.errors?.minlength) { <p class="problem">${TOO_SHORT}</p> }`;

class Booking {
  problem = signal('');
  done = signal(false);
  form = new FormGroup(
    Object.fromEntries(
      Object.entries(BLANK).map(([key, value]) => [
        key,
        new FormControl(value, key === 'name' ? [Validators.required, Validators.minLength(2)] : []),
      ]),
    ),
    { updateOn: UPDATE_ON },
  );

  choose({ target }) {
    this.form.patchValue({ brief: read(target) });
  }

  async submit() {
    this.problem.set('');
    this.problem.set(await save({ ...this.form.value, budget: `${this.form.value.budget}` }));
    this.done.set(!this.problem());
  }
}

const template = `
  <form [formGroup]="form" (ngSubmit)="submit()">
    ${controls(bind, nameError)}
    <button type="submit" [disabled]="form.invalid">Book</button>
  </form>
  @if (problem()) { <p class="problem">{{ problem() }}</p> }
  @if (done()) { <p class="thanks">Booked.</p> }`;

enableProdMode();
bootstrapApplication(Component({ selector: 'div[id=app]', imports: [ReactiveFormsModule], template })(Booking));
