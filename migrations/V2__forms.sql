create table forms (
    id             text primary key,
    agency_id      text not null,
    site_id        text not null,
    name           text not null,
    sort_name      text not null generated always as (lower(name)) stored,
    page_url       text not null,
    native_form_id text not null,
    native_form    jsonb not null,
    draft          jsonb not null,
    revision       bigint not null,
    latest_version int not null,
    live_version   int, -- null while unpublished or paused
    updated_at     timestamptz not null,
    unique (agency_id, id),
    foreign key (agency_id, site_id) references sites (agency_id, id) on delete cascade
);

create index forms_by_name on forms (agency_id, site_id, sort_name, id);
-- A hash, because an address can be longer than an index entry may be.
create index forms_by_page on forms using hash (page_url);

create table form_versions (
    id           text primary key,
    agency_id    text not null,
    form_id      text not null,
    number       int not null,
    page_url     text not null,
    definition   jsonb not null,
    native_form  jsonb not null,
    script       bytea not null, -- the pinned script
    integrity    text not null,
    note         text,
    published_by text not null,
    published_at timestamptz not null,
    unique (form_id, number),
    unique (agency_id, form_id, number),
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);

alter table forms add foreign key (agency_id, id, live_version) references form_versions (agency_id, form_id, number)
    deferrable initially deferred;

create function refuse_version_change() returns trigger language plpgsql as $$
begin
    raise exception 'A published version never changes';
end $$;

create trigger versions_never_change before update on form_versions
    for each row execute function refuse_version_change();

alter table forms enable row level security, force row level security;
create policy own_agency on forms using (agency_id = current_agency());
create policy sought_form on forms for select using (id = sought('form') and latest_version > 0);

alter table form_versions enable row level security, force row level security;
create policy own_agency on form_versions using (agency_id = current_agency());
create policy sought_form on form_versions for select using (form_id = sought('form'));
