// A class, so that the same controlled form runs on React 15 to 19. It validates on blur, and only then enables its button.

import React from 'react';
import { BLANK, isTooShort, read, save, TOO_SHORT } from './shared.js';

export class Booking extends React.Component {
  state = { values: BLANK, checkedName: '', problem: '', done: false };

  set = (key, value) => this.setState(({ values }) => ({ values: { ...values, [key]: value } }));

  submit = async (event) => {
    event.preventDefault();
    this.setState({ problem: '' });
    const problem = await save(this.state.values);
    this.setState({ problem, done: !problem });
  };

  render() {
    const { values, checkedName, problem, done } = this.state;
    const listen = (key) => ({ onChange: ({ target }) => this.set(key, read(target)) });
    const bind = (key) => ({ value: values[key], ...listen(key) });
    const phone = this.props.renderPhone?.(values.phone, (phone) => this.set('phone', phone));
    if (done) return <p className="thanks">Booked.</p>;
    return (
      <form onSubmit={this.submit}>
        <div>
          <label htmlFor="name">Name *</label>
          <input id="name" {...bind('name')} onBlur={({ target }) => this.setState({ checkedName: target.value })} />
          {isTooShort(checkedName) && <p className="problem">{TOO_SHORT}</p>}
        </div>
        <label htmlFor="phone">Phone</label>
        {phone ?? <input id="phone" type="tel" {...bind('phone')} />}
        <label>
          Message <textarea className="x7Gk2" {...bind('message')} />
        </label>
        <label>
          Service{' '}
          <select name="service" {...bind('service')}>
            <option value="">Choose</option>
            <option value="web">A website</option>
            <option value="print">Print</option>
          </select>
        </label>
        <label>
          Topics{' '}
          <select name="topics" multiple {...bind('topics')}>
            {['seo', 'shop', 'blog'].map((topic) => (
              <option key={topic} value={topic}>
                {topic}
              </option>
            ))}
          </select>
        </label>
        <label>
          <input type="checkbox" name="news" checked={values.news} {...listen('news')} /> News
        </label>
        <fieldset>
          <legend>Size</legend>
          {['small', 'large'].map((size) => (
            <label key={size}>
              <input type="radio" name="size" value={size} checked={values.size === size} {...listen('size')} /> {size}
            </label>
          ))}
        </fieldset>
        <label>
          Budget <input type="range" name="budget" {...bind('budget')} />
        </label>
        <label>
          Brief <input type="file" name="brief" {...listen('brief')} />
        </label>
        {problem && <p className="problem">{problem}</p>}
        <button type="submit" disabled={checkedName.length < 2}>
          Book
        </button>
      </form>
    );
  }
}
