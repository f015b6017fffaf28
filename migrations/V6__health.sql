-- What is known of a form's page, and when to look again. Its row lock orders all changes to the form's health.
create table watches (
    form_id       text primary key,
    agency_id     text not null,
    site_id       text not null,
    page_url      text not null,
    host          text not null,
    live_version  int,
    sample        boolean not null,
    due_at        timestamptz, -- null for a form that is paused, unpublished or a sample
    hurried_at    timestamptz, -- when a visitor's failure last brought a check forward
    last_check    jsonb,
    was_installed boolean not null default false,
    misses        int not null default 0, -- unreachable checks in a row
    standing      text not null default 'UNCHECKED',
    trouble       smallint not null default 0,
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);
create index watches_by_turn on watches (due_at) where due_at is not null;
create index watches_by_page on watches using hash (page_url);
create index watches_by_standing on watches (site_id, standing);
create index watches_in_trouble on watches (agency_id, site_id, trouble) where trouble > 0;

-- Hosts that asked to be left alone. It holds for every agency, since the host sees one client.
create table host_holds (
    host      text not null,
    page_hash text not null, -- of the page that sent Retry-After; empty if none did
    until     timestamptz not null,
    primary key (host, page_hash)
);

-- A run of checks with the same result is one row.
create table checks (
    id        text primary key,
    agency_id text not null,
    form_id   text not null,
    at        timestamptz not null,
    last_at   timestamptz not null,
    times     int not null default 1,
    status    text not null,
    summary   text not null,
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);
create index checks_by_time on checks (form_id, at);

create table daily_counts (
    agency_id text not null,
    form_id   text not null,
    day       date not null, -- in UTC
    event     text not null,
    reason    text not null, -- empty for none
    times     bigint not null,
    millis    bigint not null, -- the sum of the durations
    version   int not null, -- the highest that reported it
    primary key (form_id, day, event, reason),
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);

-- The outcomes since the share of failures was last judged.
create table outcome_runs (
    agency_id text not null,
    form_id   text not null,
    source    text not null,
    total     bigint not null,
    failed    bigint not null,
    since     timestamptz not null default now(),
    primary key (form_id, source),
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);

create table incidents (
    id        text primary key,
    agency_id text not null,
    form_id   text not null,
    source    text not null,
    kind      text not null,
    summary   text not null,
    opened_at timestamptz not null default clock_timestamp(),
    closed_at timestamptz,
    recovered boolean not null default false, -- otherwise it closed because the form is no longer watched
    foreign key (agency_id, form_id) references forms (agency_id, id) on delete cascade
);
create unique index incidents_open on incidents (form_id, source) where closed_at is null;
create index incidents_by_form on incidents (form_id, opened_at);
create index incidents_by_time on incidents (agency_id, opened_at, id);

create table alert_channels (
    id         text primary key,
    agency_id  text not null references agencies on delete cascade,
    kind       text not null,
    address    text not null,
    secret     text not null,
    created_at timestamptz not null default clock_timestamp(),
    unique (agency_id, id)
);

create table alert_deliveries (
    id              text primary key,
    agency_id       text not null references agencies on delete cascade,
    channel_id      text, -- null for mail to an owner of an agency with no channel
    kind            text not null,
    recipient       text not null,
    incident_id     text,
    type            text not null,
    subject         text not null,
    body            text not null,
    status          text not null default 'PENDING',
    attempts        int not null default 0,
    result          text,
    created_at      timestamptz not null default clock_timestamp(),
    next_attempt_at timestamptz default now(),
    foreign key (agency_id, channel_id) references alert_channels (agency_id, id) on delete cascade
);
create index alert_deliveries_by_time on alert_deliveries (agency_id, created_at, id);
create index alert_deliveries_pending on alert_deliveries (incident_id) where status = 'PENDING';

do $$
declare
    owned text;
begin
    foreach owned in array array['watches', 'checks', 'daily_counts', 'outcome_runs', 'incidents', 'alert_channels',
                                 'alert_deliveries'] loop
        execute format('alter table %I enable row level security, force row level security', owned);
        execute format('create policy own_agency on %I using (agency_id = current_agency())', owned);
    end loop;
end $$;

-- The scheduler looks for work across agencies, and then does it as each.
create policy sought_by_scheduler on watches for select using (sought('watches') = 'all');
