-- An import tells twins apart by age: two sites with one address, or two forms on one block.
alter table forms add column created_at timestamptz not null default clock_timestamp();
create index sites_by_url on sites (agency_id, url, created_at);

create table imports (
    id           text primary key,
    agency_id    text not null references agencies on delete cascade,
    source       text not null, -- a file's name, or where else the rows came from
    notes        text[] not null,
    status       text not null check (status in ('PREVIEW', 'RUNNING', 'DONE')),
    started_by   text not null,
    created_at   timestamptz not null default now(),
    -- The run that is working on it. Any replica takes over once the lease has lapsed.
    leased_to    text,
    leased_until timestamptz not null default '-infinity',
    unique (agency_id, id)
);
create index imports_by_age on imports (agency_id, created_at);
create index imports_running on imports (created_at) where status = 'RUNNING';

create table import_rows (
    agency_id      text not null,
    import_id      text not null,
    row_number     int not null,
    site           text,
    site_url       text,
    client         text,
    form           text,
    page_url       text,
    native_form_id text,
    publish        boolean not null,
    request        jsonb, -- dropped once the row has a result
    result         text check (result in ('CREATED', 'UPDATED', 'UNCHANGED', 'FAILED')),
    error          text,
    -- Not foreign keys: a result outlives what it made.
    site_id        text,
    form_id        text,
    snippet        text,
    primary key (import_id, row_number),
    foreign key (agency_id, import_id) references imports (agency_id, id) on delete cascade
);
create index import_rows_by_form on import_rows (import_id, form_id) where form_id is not null;

-- A search of a site's sitemap for form blocks.
create table site_scans (
    id           text primary key,
    agency_id    text not null,
    site_id      text not null,
    pages_listed int not null default 0,
    pages_done   int not null default 0,
    findings     jsonb, -- null until it has ended well
    error        text,
    alive_at     timestamptz not null default now(),
    foreign key (agency_id, site_id) references sites (agency_id, id) on delete cascade
);
create index site_scans_by_site on site_scans (agency_id, site_id);

alter table imports enable row level security, force row level security;
create policy own_agency on imports using (agency_id = current_agency());
create policy sought_running on imports for select using (status = 'RUNNING' and status = sought('imports'));

alter table import_rows enable row level security, force row level security;
create policy own_agency on import_rows using (agency_id = current_agency());

alter table site_scans enable row level security, force row level security;
create policy own_agency on site_scans using (agency_id = current_agency());
