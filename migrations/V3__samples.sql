-- The forms that have a public demo page. The id is that page's address.
create table samples (
    id        text primary key,
    agency_id text not null,
    form_id   text not null unique,
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);

alter table samples enable row level security, force row level security;
create policy own_agency on samples using (agency_id = current_agency());
create policy sought_sample on samples for select using (id = sought('sample'));
